import { yyuses } from "../../features.ts";
import { yywhileRunning } from "../../scanner/running.ts";
import { yyblameParams, yylimitOf } from "../../shared/arguments.ts";
import { yystartOfInput } from "../../shared/location.ts";
import { ParseError } from "../../shared/problem.ts";
import { yytokenNumbers } from "../../shared/tokens.ts";
import { YYGlrDriver } from "../glr/driver.ts";
import { YYParser, yyparsers, yysetUpParser } from "../parser.ts";
import { YYMAX_RESTARTS } from "../recovery.ts";
import {
  YYACTION_ERROR,
  YYBACKED_UP,
  YYDONE_ABORT,
  YYDONE_ACCEPT,
  YYDONE_EXHAUSTED,
  YYGO_ON,
  YYNEED_TOKEN,
  YYSCANNER_ERROR,
  YYSYNTAX_ERROR,
} from "../signals.ts";
import { yyfinalStates, yyruleLengths, yyswitchSymbols } from "../tables.ts";
import type { Options, Results, TokenSource, YYNarrowed } from "../types.ts";
import { yyloop } from "./loop.ts";

export const YYMAX_DEPTH = 2_000_000;

export declare const yyrequiredParams: readonly string[];

export let yyturns: number = 0;

/** While the loop is new, a long turn would make the engine compile it a second time, in mid-turn. */
export function yylongestTurn(): number {
  return yyturns < 8000 ? 16 + (yyturns++ >> 3) : 1024;
}

/** Drives a deterministic parse: runs the loop, and sees to whatever makes it stop. */
export class YYDriver {
  readonly parser: YYParser;
  readonly maxDepth: number;
  // @when glr
  /** Takes over from the loop at a conflict. */
  readonly glr!: YYGlrDriver;
  status: number = YYNEED_TOKEN;
  hasStarted: boolean = false;
  result: unknown = undefined;
  /** The place of the start symbol's value, if that is on the stack when the parse ends. */
  resultAt: number = -1;

  constructor(source: TokenSource, options: Options<keyof Results>) {
    this.parser = new YYParser(source, options);
    this.maxDepth = yylimitOf("maxDepth", options.maxDepth, YYMAX_DEPTH);
    if (yyuses.glr) this.glr = new YYGlrDriver(this.parser);
  }

  outcome<Value>(): YYNarrowed<Value> {
    const { errors } = this.parser.reporter;
    if (yyuses.repairs && this.parser.repairer.hasRepaired) {
      return { ok: false, value: this.result as Value, errors };
    }
    const hasRecovered = yyuses.recovers ? this.parser.recovery.hasRecovered : false;
    const ok = this.status === YYDONE_ACCEPT && errors.length === 0 && !hasRecovered;
    return { ok, value: this.result, errors } as YYNarrowed<Value>;
  }

  /** Parses as far as there are tokens. */
  resume(): number {
    if (yyuses.ambientParser && yyparsers.running !== this.parser) return this.resumeAsRunning();
    if (!yyuses.scanner) return this.runGuarded();
    const { scanner } = this.parser.cursor;
    if (!scanner) return this.runGuarded();
    const outer = scanner.listener;
    scanner.listener = this.parser.reporter;
    try {
      if (yyuses.ambientScanner) return yywhileRunning(scanner, () => this.runGuarded());
      return this.runGuarded();
    } finally {
      scanner.listener = outer;
      if (yyuses.repairs) scanner.match.past = undefined;
      if (yyuses.conditions && this.status !== YYDONE_ACCEPT && this.status !== YYNEED_TOKEN) {
        scanner.conditions.abandonedIn = scanner.conditions.current;
      }
    }
  }

  resumeAsRunning(): number {
    const outer = yyparsers.running;
    yyparsers.running = yyparsers.last = this.parser;
    try {
      return this.resume();
    } finally {
      yyparsers.running = outer;
    }
  }

  runGuarded(): number {
    try {
      return (this.status = this.run());
    } catch (error) {
      // The stack is left in mid-step, so this parse can take no more tokens.
      this.status = YYDONE_ABORT;
      if (yyuses.parserParams) yyblameParams(error, yyrequiredParams, this.parser.options.params);
      throw error;
    }
  }

  run(): number {
    const { parser, maxDepth } = this;
    const { stack } = parser;
    let signal: number = this.hasStarted ? YYGO_ON : this.begin();
    // The loop returns now and then, which also lets the engine swap in its optimised code.
    // The stacks need room for all the steps of a turn, so turns grow slowly, for short inputs' sake.
    for (let steps = 16; signal > YYNEED_TOKEN; steps = Math.min(steps + 2, yylongestTurn())) {
      if (yyuses.reducesInPlace && this.isReducingForEver()) {
        signal = stack.top > stack.topAtRead + 1000 ? YYDONE_EXHAUSTED : parser.recovery.giveUp();
        break;
      }
      if (stack.top >= maxDepth) signal = YYDONE_EXHAUSTED;
      else {
        stack.makeRoom(steps);
        signal = this.handle(this.take(Math.min(steps, Math.ceil(maxDepth - stack.top))));
      }
    }
    if (yyuses.forks && signal !== YYNEED_TOKEN) this.glr.stop();
    if (yyuses.forks && this.glr.reportExhaustion()) signal = YYDONE_EXHAUSTED;
    else if (signal === YYDONE_EXHAUSTED) parser.reporter.reportExhaustion(maxDepth);
    if (yyuses.cleanup && signal !== YYNEED_TOKEN) {
      // Bison destroys the start symbol's value, which here only `yyparse()` has no use for.
      parser.recovery.cleanUp(parser.reporter.isClassic ? -1 : this.resultAt);
    }
    if (yyuses.repairs && yyuses.destructors && signal !== YYNEED_TOKEN) parser.repairer.cleanUp();
    if (yyuses.parserTrace && signal !== YYNEED_TOKEN) {
      const isAccepted = signal === YYDONE_ACCEPT;
      parser.tracer.step(isAccepted ? { kind: "accept", value: this.result } : { kind: "abort" });
    }
    return signal;
  }

  isReducingForEver(): boolean {
    const { reductions, topAtRead } = this.parser.stack;
    return reductions > (topAtRead + 1000) * 2 * yyruleLengths.length;
  }

  begin(): number {
    const { parser } = this;
    this.hasStarted = true;
    yysetUpParser(parser);
    if (yyuses.severalStarts) parser.cursor.symbol = this.switchSymbol();
    if (yyuses.parserTrace) parser.tracer.say("Starting parse");
    if (yyuses.initialAction) {
      const signal = parser.act(0, parser.stack.values, 0);
      if (yyuses.ownLexer) {
        const initial = parser.stack.locations.read(0);
        const isChanged = JSON.stringify(initial) !== JSON.stringify(yystartOfInput());
        if (isChanged) parser.cursor.source.yylloc = initial;
      }
      if (signal !== undefined) return Math.min(signal, YYDONE_ABORT);
    }
    if (yyuses.parserTrace) parser.tracer.enter(0);
    return YYGO_ON;
  }

  switchSymbol(): number {
    const names = [...yyswitchSymbols.keys()];
    const { start = names[0]! } = this.parser.options;
    const symbol = yyswitchSymbols.get(start);
    if (symbol !== undefined) return symbol;
    throw new TypeError(`${start} is not one of the start symbols: ${names.join(", ")}`);
  }

  /** Takes at most so many steps. An error that stops the scanner for good ends the parse. */
  take(steps: number): number {
    if (yyuses.jison && yyuses.recovers && this.parser.jisonRecovery.phase !== "none") {
      return this.parser.jisonRecovery.step(() => yyloop()(this.parser, 1));
    }
    if (yyuses.glr && !yyuses.scannerFails && !yyuses.repairs) return this.glr.take(steps);
    const { parser } = this;
    if (yyuses.repairs && parser.repairer.mending) return parser.repairer.goOn();
    if (yyuses.glr && !yyuses.scannerFails) return this.glr.take(steps);
    if (!yyuses.scannerFails) return yyloop()(parser, steps);
    try {
      return yyuses.glr ? this.glr.take(steps) : yyloop()(parser, steps);
    } catch (error) {
      if (yyuses.repairs) parser.repairer.resumeSource();
      if (!(error instanceof ParseError) || error !== parser.cursor.scanner?.match.failure) {
        throw error;
      }
      parser.reporter.report(error.errors[0]!);
      return YYDONE_ABORT;
    }
  }

  handle(signal: number): number {
    const { parser } = this;
    const { states, values, top } = parser.stack;
    if (signal === YYSYNTAX_ERROR && yyfinalStates.includes(states[top]!)) {
      this.result = yyuses.jison ? true : values[top - 1];
      if (yyuses.cleanup) this.resultAt = top - 1;
      return YYDONE_ACCEPT;
    }
    if (yyuses.actionSignals && signal === YYDONE_ACCEPT) this.result = values[top + 1];
    if (yyuses.actionSignals && !yyuses.glr && signal === YYACTION_ERROR) parser.reporter.yynerrs++;
    if (yyuses.lookaheadHooks && signal === YYBACKED_UP) {
      parser.stack.startTrail();
      if (++parser.cursor.restarts > YYMAX_RESTARTS) return parser.recovery.giveUp();
    }
    if (yyuses.rereads && signal === YYGO_ON && parser.cursor.restarts > YYMAX_RESTARTS) {
      return parser.recovery.giveUp();
    }
    if (yyuses.repairs) {
      const next = parser.repairs.handle(signal);
      if (next !== undefined) return next;
    }
    if (yyuses.jison && yyuses.recovers) {
      if (signal === YYSYNTAX_ERROR) return parser.jisonRecovery.afterSyntaxError();
      if (signal === YYSCANNER_ERROR) return YYGO_ON;
    }
    if (yyuses.recovers) {
      if (signal === YYSYNTAX_ERROR) return parser.recovery.afterSyntaxError();
      if (signal === YYSCANNER_ERROR) return parser.recovery.afterScannerError();
      if (yyuses.actionSignals && signal === YYACTION_ERROR) {
        return parser.recovery.afterActionError();
      }
      return signal;
    }
    if (signal === YYSYNTAX_ERROR) parser.reporter.reportSyntaxError();
    if (yyuses.actionSignals && signal === YYACTION_ERROR) return YYDONE_ABORT;
    return signal === YYSYNTAX_ERROR || signal === YYSCANNER_ERROR ? YYDONE_ABORT : signal;
  }

  /** The numbers of the tokens that may come next, while the parse waits for one. */
  expected(): number[] {
    if (!this.hasStarted) this.resume();
    if (this.status !== YYNEED_TOKEN) return [];
    if (yyuses.holdsEnd && yyuses.repairs && this.parser.repairer.isHolding()) return [0];
    if (yyuses.repairs && this.parser.repairer.mending) return [];
    return this.parser.prediction.acceptable().map((symbol) => yytokenNumbers[symbol]!);
  }
}
