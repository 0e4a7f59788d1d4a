import { yyuses } from "../features.ts";
import { yyprintError, yyswitches } from "../shared/host.ts";
import type { Location } from "../shared/location.ts";
import type { Problem } from "../shared/problem.ts";
import { yytraceNames } from "../shared/symbols.ts";
import {
  YYSYMBOL_YYEOF,
  YYSYMBOL_YYerror,
  YYSYMBOL_YYUNDEF,
  yytokenNumbers,
} from "../shared/tokens.ts";
import type { YYReporterParts } from "./reporter.ts";
import { YYACTION_ERROR, YYBACKED_UP } from "./signals.ts";
import {
  yyactionOf,
  yydefaultActions,
  yyruleActs,
  yyruleLengths,
  yyruleLines,
  yystepNames,
} from "./tables.ts";
import type { Step } from "./types.ts";

/** Writes bison's trace, and reports the same steps as data. */
export class YYTracer {
  readonly parts: YYReporterParts;
  /** The `%printer`s. */
  print: ((symbol: number, value: unknown, location: Location) => string) | undefined = undefined;
  hasLacContext: boolean = false;
  /** The last read found no token yet. */
  isWaiting: boolean = false;
  /** The next token is not new from the source: a repair has made it, or had put it back. */
  unread: "insert" | "resume" | undefined = undefined;
  // @when glr
  /** Bison's number for the stack that is reduced: -1 while deferred actions are run. */
  stackNumber: number = 0;
  // @when forks
  /** How many tokens have been shifted: in all, and up to the end of each place. */
  tokenCount: number = 0;
  // @when forks
  readonly ends: number[] = [0];

  constructor(parts: YYReporterParts) {
    this.parts = parts;
  }

  get isOn(): boolean {
    return Boolean(this.parts.options.trace ?? yyswitches.yydebug);
  }

  say(line: string): void {
    if (this.isOn) (this.parts.options.trace ?? yyprintError)(line);
  }

  step(step: Step): void {
    this.parts.options.onStep?.(step);
  }

  saySymbol(title: string, symbol: number, value: unknown, location: Location): void {
    if (!this.isOn) return;
    let details = this.print?.(symbol, value, location) ?? "";
    if (yyuses.locations && !yyuses.ownLocations)
      details = `${yyformatLocation(location)}: ${details}`;
    const kind = symbol < yytokenNumbers.length ? "token" : "nterm";
    this.say(`${title} ${kind} ${yytraceNames[symbol]} (${details})`);
  }

  sayLookahead(title: string, symbol: number): void {
    if (!this.isOn || symbol < 0) return;
    this.saySymbol(title, symbol, this.parts.cursor.value(), this.parts.cursor.location());
  }

  sayPlace(title: string, at: number): void {
    const { stack } = this.parts;
    this.saySymbol(title, stack.symbolAt(at), stack.values[at], stack.locationAt(at));
  }

  sayStack(top: number): void {
    if (!yyuses.glr && this.isOn)
      this.say(`Stack now ${this.parts.stack.states.slice(0, top + 1).join(" ")}`);
  }

  enter(top: number): void {
    this.say(`Entering state ${this.parts.stack.states[top]}`);
    this.sayStack(top);
  }

  reading(): void {
    if (!this.isWaiting) this.say("Reading a token");
  }

  read(symbol: number): void {
    const { cursor, options } = this.parts;
    this.isWaiting = symbol < 0;
    if (this.isWaiting) return;
    if (yyuses.repairs && this.unread) {
      const [step, name] = [this.unread, yystepNames[symbol]!];
      this.unread = undefined;
      if (step === "resume") return this.step({ kind: step, symbol, name });
      return this.step({ kind: step, symbol, name, value: cursor.value() });
    }
    options.onStep?.({
      kind: "read",
      symbol,
      name: yystepNames[symbol]!,
      token: cursor.token,
      text: cursor.source.yytext ?? "",
      value: cursor.value(),
      location: cursor.location(),
    });
  }

  consult(symbol: number): void {
    if (symbol === YYSYMBOL_YYEOF) this.say("Now at end of input.");
    else this.sayLookahead("Next token is", symbol);
  }

  fellBack(keyword: number, name: number): void {
    this.say(`Token ${yytraceNames[keyword]} falls back to ${yytraceNames[name]}`);
  }

  shifted(top: number): void {
    const symbol = this.parts.stack.symbolAt(top);
    if (yyuses.lac && symbol === YYSYMBOL_YYerror) this.dropLacContext("error recovery");
    if (yyuses.forks)
      this.ends[top] = symbol === YYSYMBOL_YYerror ? this.tokenCount : ++this.tokenCount;
    this.sayPlace("Shifting", top);
    if (yyuses.lac) this.dropLacContext("shift");
    const state = this.parts.stack.states[top]!;
    this.step({ kind: "shift", symbol, name: yystepNames[symbol]!, state });
    this.enter(top);
  }

  checkingLookahead(symbol: number, top: number): void {
    if (!this.isOn) return;
    if (yyuses.simpleMessages) {
      // At an error that `%nonassoc` has put in a row, bison needs LAC only to word a long message.
      const state = this.parts.stack.states[top]!;
      if (yyactionOf(state, symbol) === 0 && yydefaultActions[state] !== 0) return;
    }
    const steps: string[] = [];
    if (symbol === YYSYMBOL_YYUNDEF) steps.push("Always Err");
    else this.parts.prediction.wouldShift(symbol, top, steps);
    this.hasLacContext = true;
    this.say(`LAC: initial context established for ${yytraceNames[symbol]}`);
    this.say(`LAC: checking lookahead ${yytraceNames[symbol]}: ${steps.join(" ")}`);
  }

  dropLacContext(cause: string): void {
    if (this.hasLacContext) this.say(`LAC: initial context discarded due to ${cause}`);
    this.hasLacContext = false;
  }

  reducing(rule: number, top: number): void {
    if (!this.isOn) return;
    if (!yyuses.glr) this.say(`Reducing stack by rule ${rule} (line ${yyruleLines[rule]}):`);
    else
      this.say(`Reducing stack ${this.stackNumber} by rule ${rule} (line ${yyruleLines[rule]}):`);
    const length = yyruleLengths[rule]!;
    for (let n = 1; n <= length; n++) this.sayPlace(`   $${n} =`, top - length + n);
  }

  reduced(rule: number, top: number): void {
    const symbol = this.parts.stack.symbolAt(top);
    const name = yystepNames[symbol]!;
    const [state, value] = [this.parts.stack.states[top]!, this.parts.stack.values[top]];
    if (yyuses.forks) this.ends[top] = this.tokenCount;
    this.sayPlace("-> $$ =", top);
    this.step({ kind: "reduce", rule, symbol, name, length: yyruleLengths[rule]!, state, value });
    if (yyuses.lookaheadHooks && yyruleActs[rule]) this.tellLookahead();
    this.enter(top);
  }

  /** `YYERROR` and `YYBACKUP` take the rule's symbols off the stack, with no reduction. */
  abandoned(signal: number, first: number, length: number): void {
    if (signal !== YYACTION_ERROR && signal !== YYBACKED_UP) return;
    for (let at = first + length - 1; at >= first; at--)
      this.dropped("pop", this.parts.stack.symbolAt(at));
    if (yyuses.lookaheadHooks) this.tellLookahead();
  }

  /** An action may have changed the lookahead, which no `Step` tells and the workbench must know. */
  tellLookahead(): void {
    const { options, cursor } = this.parts;
    (options as { yyonLookahead?: (symbol: number) => void }).yyonLookahead?.(cursor.symbol);
  }

  /** The search is over. With no description, the tokens stay as they are. */
  repaired(problem: Problem | undefined, description: string): void {
    this.step(problem ? { kind: "error", problem } : { kind: "error" });
    if (!description) return;
    this.say(`Repair: ${description}`);
    this.step({ kind: "repair", description });
  }

  dropped(kind: "pop" | "discard", symbol: number): void {
    this.step({ kind, symbol, name: yystepNames[symbol]! });
  }
}

/** As bison writes one: `1.2-4`, or `1.2-3.4`. */
export function yyformatLocation(location: Location): string {
  const { first_line, first_column, last_line } = location;
  const last = Math.max(location.last_column - 1, 0);
  const start = `${first_line}.${first_column}`;
  if (first_line < last_line) return `${start}-${last_line}.${last}`;
  return first_column < last ? `${start}-${last}` : start;
}
