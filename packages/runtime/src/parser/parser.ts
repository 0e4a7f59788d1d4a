import { yyuses } from "../features.ts";
import { yywhileRunning } from "../scanner/api.ts";
import { yytokenNumbers } from "../shared/generated.ts";
import { yycatchJump } from "../shared/jump.ts";
import { ParseError } from "../shared/problem.ts";
import { yystartOfInput } from "../shared/tokens.ts";
import { yyparsers } from "./classic.ts";
import {
  yyactionRows,
  yyactions,
  yyfinalStates,
  yygotoRows,
  yygotos,
  yyruleActs,
  yyruleColumns,
  yyruleLengths,
  yysetUpParser,
  yyswitchSymbols,
  yysymbols,
  yyvalueIsRead,
} from "./generated.ts";
import { YYMAX_RECOVERIES, YYRecovery } from "./recovery.ts";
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
} from "./signals.ts";

export const YYMAX_DEPTH = 2_000_000;

/** Runs a rule's action, for a signal or undefined. `$$` takes the place of `$1`, which is `at`. */
export type YYParserActions = (rule: number, values: unknown[], at: number) => number | undefined;

/** The LR parser: its stacks, its errors and their recovery, and its loop. */
export class YYParser extends YYRecovery {
  act!: YYParserActions;
  status: number = YYNEED_TOKEN;
  hasStarted: boolean = false;
  /** The source gives undefined when it has no token yet. */
  isPushed: boolean = false;
  isWaiting: boolean = false;
  /** Whether the start symbol's value is still on the stack when the parse ends. */
  holdsResult: boolean = false;

  get ok(): boolean {
    if (yyuses.recovers && this.hasRecovered) return false;
    return this.status === YYDONE_ACCEPT && this.errors.length === 0;
  }

  /** Parses as far as there are tokens. */
  resume(): number {
    if (yyuses.ambientParser && yyparsers.running !== this) return this.resumeAsRunning();
    if (yyuses.scanner) {
      const { scanner } = this;
      if (scanner) {
        const outer = scanner.listener;
        scanner.listener = this;
        try {
          if (yyuses.ambientScanner) {
            return yywhileRunning(scanner, () => this.run());
          } else {
            return this.run();
          }
        } finally {
          scanner.listener = outer;
          if (yyuses.conditions && this.status !== YYDONE_ACCEPT) {
            scanner.abandonedIn = scanner.condition;
          }
        }
      }
    }
    return this.run();
  }

  resumeAsRunning(): number {
    const outer = yyparsers.running;
    yyparsers.running = yyparsers.last = this;
    try {
      return this.resume();
    } finally {
      yyparsers.running = outer;
    }
  }

  run(): number {
    let signal: number = this.hasStarted ? YYGO_ON : this.begin();
    const { maxDepth = YYMAX_DEPTH } = this.options;
    for (let steps = 16; signal > YYNEED_TOKEN; steps = Math.min(2 * steps, 1024)) {
      if (yyuses.reducesInPlace && this.isReducingForEver()) {
        signal = this.top > this.topAtRead + 1000 ? YYDONE_EXHAUSTED : this.giveUp();
        break;
      }
      if (this.top >= maxDepth) signal = YYDONE_EXHAUSTED;
      else {
        this.makeRoom(steps);
        signal = this.handle(this.driveGuarded(Math.min(steps, maxDepth - this.top)));
      }
    }
    if (signal === YYDONE_EXHAUSTED) this.reportHere(this.exhaustion(maxDepth));
    if (yyuses.cleanup && signal !== YYNEED_TOKEN) this.cleanUp();
    if (yyuses.parserTrace && signal !== YYNEED_TOKEN) {
      const isAccepted = signal === YYDONE_ACCEPT;
      this.tracer.step(isAccepted ? { kind: "accept", value: this.result } : { kind: "abort" });
    }
    return (this.status = signal);
  }

  isReducingForEver(): boolean {
    return this.trailEnd > (this.topAtRead + 1000) * 4 * yyruleLengths.length;
  }

  begin(): number {
    this.hasStarted = true;
    yysetUpParser(this);
    if (yyuses.severalStarts) this.lookahead = this.switchSymbol();
    if (yyuses.parserTrace) this.tracer.say("Starting parse");
    if (yyuses.initialAction) {
      const signal = this.act(0, this.values, 0);
      if (yyuses.ownLexer) {
        const initial = this.locations.read(0);
        const isChanged = JSON.stringify(initial) !== JSON.stringify(yystartOfInput());
        if (isChanged) this.source.yylloc = initial;
      }
      if (signal !== undefined) return Math.min(signal, YYDONE_ABORT);
    }
    if (yyuses.parserTrace) this.tracer.enter(0);
    return YYGO_ON;
  }

  switchSymbol(): number {
    const names = [...yyswitchSymbols.keys()];
    const { start = names[0]! } = this.options;
    const symbol = yyswitchSymbols.get(start);
    if (symbol !== undefined) return symbol;
    throw new TypeError(`${start} is not one of the start symbols: ${names.join(", ")}`);
  }

  /** An error that stops the scanner for good ends the parse as any other error would. */
  driveGuarded(steps: number): number {
    try {
      return this.drive(steps);
    } catch (error) {
      if (yyuses.scannerFails && error instanceof ParseError && error === this.scanner?.failure) {
        this.report(error.errors[0]!);
        return YYDONE_ABORT;
      }
      // The stack is left in mid-step, so a push parser can take no more tokens.
      this.status = YYDONE_ABORT;
      throw error;
    }
  }

  /** The LR loop, for at most so many shifts and reductions. */
  drive(steps: number): number {
    const { states, values, trail, source } = this;
    let { top, lookahead, trailEnd } = this;
    let state = states[top]!;
    let signal: number = YYGO_ON;
    for (; steps > 0; steps--) {
      let action = yyactionRows[state]!;
      if (action < 0) action++;
      else {
        if (lookahead < 0) {
          this.topAtRead = top;
          trailEnd = 0;
          if (yyuses.parserTrace && !this.isWaiting) this.tracer.say("Reading a token");
          const token = source.yylex();
          if (typeof token === "number" && token > 0 && token < yysymbols.length) {
            lookahead = yysymbols[(this.token = token)]!;
            if (yyuses.rereads) this.recoveries = 0;
          } else lookahead = this.classify(token);
          if (yyuses.lac) this.isLookaheadChecked = false;
          if (yyuses.parserTrace) this.isWaiting = lookahead < 0;
          if (yyuses.parserTrace && lookahead >= 0) this.tracer.read(lookahead);
          if (lookahead < 0 || lookahead === 1) {
            signal = lookahead < 0 ? YYNEED_TOKEN : YYSCANNER_ERROR;
            break;
          }
        }
        if (yyuses.parserTrace) this.tracer.consult(lookahead);
        action = yyactions[action + lookahead]!;
        if (yyuses.lac && action <= 0 && !this.isLookaheadChecked) {
          this.isLookaheadChecked = true;
          if (yyuses.parserTrace) this.tracer.checkingLookahead(lookahead, top);
          if (!this.wouldShift(lookahead, top)) action = 0;
        }
      }
      if (action > 0) {
        states[++top] = state = action;
        values[top] = yyvalueIsRead[lookahead] ? this.tokenValue() : undefined;
        if (yyuses.locations) this.shiftLocation(top);
        if (yyuses.recovers && this.quietFor > 0) this.quietFor--;
        lookahead = -1;
        if (yyuses.parserTrace) this.tracer.shifted(top);
      } else if (action < 0) {
        const rule = -action;
        const length = yyruleLengths[rule]!;
        if (yyuses.parserTrace) this.tracer.reducing(rule, top);
        top -= length - 1;
        if (length === 0) values[top] = undefined;
        if (yyuses.locations && length === 0) this.locations.writeEmpty(top);
        if (yyruleActs[rule]) {
          if (yyuses.lookaheadHooks) this.lookahead = lookahead;
          if (yyuses.locations) {
            this.actingFirst = top;
            this.actingLast = length > 0 ? top + length - 1 : top;
          }
          if (yyuses.actionSignals) {
            signal = this.perform(rule, values, top) ?? YYGO_ON;
          } else {
            this.act(rule, values, top);
          }
          if (yyuses.locations) this.actingFirst = -1;
          if (yyuses.lookaheadHooks && lookahead !== this.lookahead) {
            lookahead = this.lookahead;
            if (yyuses.lac) {
              this.isLookaheadChecked = false;
              if (yyuses.parserTrace) this.tracer.dropLacContext("yychar change");
            }
          }
          if (yyuses.actionSignals && signal !== YYGO_ON) {
            if (yyuses.parserTrace) this.tracer.abandoned(signal, top, length);
            top--;
            break;
          }
        }
        if (yyuses.locations && length > 1) this.locations.stretch(top, top + length - 1);
        trail[trailEnd++] = top;
        trail[trailEnd++] = states[top]!;
        states[top] = state = yygotos[yygotoRows[states[top - 1]!]! + yyruleColumns[rule]!]!;
        if (yyuses.parserTrace) this.tracer.reduced(rule, top);
      } else {
        signal = YYSYNTAX_ERROR;
        break;
      }
    }
    this.top = top;
    this.lookahead = lookahead;
    this.trailEnd = trailEnd;
    return signal;
  }

  perform(rule: number, values: unknown[], at: number): number | undefined {
    if (yyuses.parserJumps) {
      return yycatchJump(this, () => this.act(rule, values, at));
    } else {
      return this.act(rule, values, at);
    }
  }

  /** The symbol of a token outside the table, or -1 if a push parser must wait. */
  classify(token: number | string): number {
    if (token === undefined && this.isPushed) return -1;
    const symbol = this.symbolOf(token);
    // The end can be read again and again, and that is no progress.
    if (yyuses.rereads) this.recoveries = symbol === 0 ? this.recoveries + 1 : 0;
    return symbol;
  }

  handle(signal: number): number {
    const { top } = this;
    if (signal === YYSYNTAX_ERROR) {
      if (!yyfinalStates.includes(this.states[top]!)) return this.handleSyntaxError();
      this.result = this.values[top - 1];
      if (yyuses.cleanup) this.holdsResult = true;
      return YYDONE_ACCEPT;
    }
    if (yyuses.actionSignals && signal === YYDONE_ACCEPT) this.result = this.values[top + 1];
    if (yyuses.actionSignals && signal === YYACTION_ERROR) {
      this.yynerrs++;
      if (yyuses.parserTrace) this.tracer.sayStack(top);
      if (yyuses.parserTrace) this.tracer.step({ kind: "error" });
      if (yyuses.recovers) {
        return this.recover(this.locationAt(top + 1));
      } else {
        return YYDONE_ABORT;
      }
    }
    if (signal === YYSCANNER_ERROR) {
      if (yyuses.recovers) {
        this.lookahead = 2;
        this.token = yytokenNumbers[2]!;
        if (yyuses.parserTrace) this.tracer.step({ kind: "error" });
        return this.recover(this.tokenLocation());
      } else {
        return YYDONE_ABORT;
      }
    }
    if (yyuses.lookaheadHooks && signal === YYBACKED_UP) {
      this.topAtRead = top;
      this.trailEnd = 0;
      if (++this.recoveries > YYMAX_RECOVERIES) return this.giveUp();
    }
    if (yyuses.rereads && signal === YYGO_ON && this.recoveries > YYMAX_RECOVERIES) {
      return this.giveUp();
    }
    return signal;
  }

  cleanUp(): void {
    if (yyuses.parserTrace) this.traceDiscard("Cleanup: discarding lookahead");
    this.discardLookahead();
    if (yyuses.parserTrace) this.tracer.sayStack(this.top);
    // Bison destroys the start symbol's value, which here only `yyparse()` has no use for.
    const resultAt = this.holdsResult && !this.isClassic ? this.top - 1 : -1;
    while (this.top > 0) {
      if (yyuses.parserTrace) this.tracer.sayPlace("Cleanup: popping", this.top);
      if (this.top === resultAt) this.top--;
      else this.popState();
    }
  }

  /** For a push parser: the numbers of the tokens that may come next. */
  expected(): number[] {
    if (this.status !== YYNEED_TOKEN) return [];
    if (!this.hasStarted) this.resume();
    return this.acceptable(0).map((symbol) => yytokenNumbers[symbol]!);
  }
}
