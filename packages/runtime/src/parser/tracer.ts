import { yyuses } from "../features.ts";
import { yytokenNumbers } from "../shared/generated.ts";
import { yyprintError, yyswitches } from "../shared/host.ts";
import type { Location } from "../shared/tokens.ts";
import {
  yyaccessingSymbols,
  yydefaultActions,
  yyruleLengths,
  yyruleLines,
  yystepNames,
  yytraceNames,
} from "./generated.ts";
import { YYACTION_ERROR, YYBACKED_UP } from "./signals.ts";
import { yyactionOf, type YYStack } from "./stack.ts";
import type { Step } from "./types.ts";

/** Writes bison's trace, and reports the same steps as data. */
export class YYTracer {
  parser: YYStack;
  /** The `%printer`s. */
  print: ((symbol: number, value: unknown, location: Location) => string) | undefined = undefined;

  hasLacContext: boolean = false;

  constructor(parser: YYStack) {
    this.parser = parser;
  }

  get isOn(): boolean {
    return Boolean(this.parser.options.trace ?? yyswitches.yydebug);
  }

  say(line: string): void {
    if (this.isOn) (this.parser.options.trace ?? yyprintError)(line);
  }

  step(step: Step): void {
    this.parser.options.onStep?.(step);
  }

  saySymbol(title: string, symbol: number, value: unknown, location: Location): void {
    if (!this.isOn) return;
    let details = this.print?.(symbol, value, location) ?? "";
    if (yyuses.locations) details = `${yyformatLocation(location)}: ${details}`;
    const kind = symbol < yytokenNumbers.length ? "token" : "nterm";
    this.say(`${title} ${kind} ${yytraceNames[symbol]} (${details})`);
  }

  sayLookahead(title: string, symbol: number): void {
    if (!this.isOn) return;
    this.saySymbol(title, symbol, this.parser.tokenValue(), this.parser.tokenLocation());
  }

  sayPlace(title: string, at: number, symbol: number = this.symbolAt(at)): void {
    this.saySymbol(title, symbol, this.parser.values[at], this.parser.locationAt(at));
  }

  symbolAt(at: number): number {
    return yyaccessingSymbols[this.parser.states[at]!]!;
  }

  sayStack(top: number): void {
    if (this.isOn) this.say(`Stack now ${this.parser.states.slice(0, top + 1).join(" ")}`);
  }

  enter(top: number): void {
    this.say(`Entering state ${this.parser.states[top]}`);
    this.sayStack(top);
  }

  read(symbol: number): void {
    const { parser } = this;
    parser.options.onStep?.({
      kind: "read",
      symbol,
      name: yystepNames[symbol]!,
      token: parser.token,
      text: parser.source.yytext ?? "",
      value: parser.tokenValue(),
      location: parser.tokenLocation(),
    });
  }

  consult(symbol: number): void {
    if (symbol === 0) this.say("Now at end of input.");
    else this.sayLookahead("Next token is", symbol);
  }

  shifted(top: number): void {
    const symbol = this.symbolAt(top);
    if (yyuses.lac && symbol === 1) this.dropLacContext("error recovery");
    this.sayPlace("Shifting", top);
    if (yyuses.lac) this.dropLacContext("shift");
    const state = this.parser.states[top]!;
    this.step({ kind: "shift", symbol, name: yystepNames[symbol]!, state });
    this.enter(top);
  }

  checkingLookahead(symbol: number, top: number): void {
    if (!this.isOn) return;
    if (yyuses.simpleMessages) {
      // At an error that `%nonassoc` has put in a row, bison needs LAC only to word a long message.
      const state = this.parser.states[top]!;
      if (yyactionOf(state, symbol) === 0 && yydefaultActions[state] !== 0) return;
    }
    const steps: string[] = [];
    if (symbol === 2) steps.push("Always Err");
    else {
      this.parser.way = steps;
      this.parser.wouldShift(symbol, top);
      this.parser.way = undefined;
    }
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
    this.say(`Reducing stack by rule ${rule} (line ${yyruleLines[rule]}):`);
    const length = yyruleLengths[rule]!;
    for (let n = 1; n <= length; n++) this.sayPlace(`   $${n} =`, top - length + n);
  }

  reduced(rule: number, top: number): void {
    const symbol = this.symbolAt(top);
    const name = yystepNames[symbol]!;
    const [state, value] = [this.parser.states[top]!, this.parser.values[top]];
    this.sayPlace("-> $$ =", top);
    this.step({ kind: "reduce", rule, symbol, name, length: yyruleLengths[rule]!, state, value });
    this.enter(top);
  }

  /** `YYERROR` and `YYBACKUP` take the rule's symbols off the stack, with no reduction. */
  abandoned(signal: number, first: number, length: number): void {
    if (signal !== YYACTION_ERROR && signal !== YYBACKED_UP) return;
    for (let at = first + length - 1; at >= first; at--) this.dropped("pop", this.symbolAt(at));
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
