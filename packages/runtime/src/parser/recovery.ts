import { yyuses } from "../features.ts";
import type { Location } from "../shared/location.ts";
import {
  YYSYMBOL_YYEOF,
  YYSYMBOL_YYerror,
  YYSYMBOL_YYUNDEF,
  yytokenNumbers,
} from "../shared/tokens.ts";
import { yytranslateMessage } from "../shared/translation.ts";
import type { YYCursor } from "./cursor.ts";
import type { YYReporter } from "./reporter.ts";
import { YYACTION_ERROR, YYBACKED_UP, YYDONE_ABORT, YYGO_ON } from "./signals.ts";
import type { YYStack } from "./stack.ts";
import { yyactionOf } from "./tables.ts";
import type { YYTracer } from "./tracer.ts";

/** How often the parser may start again at one token. */
export const YYMAX_RESTARTS = 1000;

/** After an error, so many tokens must be shifted before another is reported. */
export const YYQUIET_TOKENS = 3;

export interface YYRecoveryParts {
  readonly cursor: YYCursor;
  readonly stack: YYStack;
  readonly reporter: YYReporter;
  // @when parserTrace
  readonly tracer: YYTracer;
}

/** Recovery by `error` rules, step for step as bison's, and the hooks by which actions steer it. */
export class YYRecovery {
  readonly parts: YYRecoveryParts;
  quietFor: number = 0;
  hasRecovered: boolean = false;
  // @when glr
  /** Tokens are to be discarded until one fits the top state. */
  isSkipping: boolean = false;
  /** The `%destructor`s. */
  destroy!: (symbol: number, value: unknown, location: Location) => void;

  constructor(parts: YYRecoveryParts) {
    this.parts = parts;
  }

  yyerrok(): void {
    this.quietFor = 0;
  }

  isRecovering(): boolean {
    return this.quietFor > 0;
  }

  /** `YYBACKUP`: gives up the reduction, and makes a token the lookahead. */
  backUp(token: number | string, value?: unknown): number {
    const { cursor, reporter } = this.parts;
    if (cursor.symbol >= 0) {
      const text = "syntax error: cannot back up";
      const message = yyuses.translatedMessages ? yytranslateMessage(text) : text;
      reporter.report(reporter.problemOf(message, []));
      return YYACTION_ERROR;
    }
    cursor.symbol = cursor.translate(token);
    cursor.assign(value);
    return YYBACKED_UP;
  }

  /** The lookahead cannot be shifted. */
  afterSyntaxError(): number {
    const { cursor, reporter } = this.parts;
    if (yyuses.parserTrace) {
      const problem = this.quietFor === 0 && reporter.reportSyntaxError();
      this.parts.tracer.step(problem ? { kind: "error", problem } : { kind: "error" });
    } else if (this.quietFor === 0) reporter.reportSyntaxError();
    if (!yyuses.glr && this.quietFor === YYQUIET_TOKENS) {
      if (cursor.symbol === YYSYMBOL_YYEOF) return YYDONE_ABORT;
      if (yyuses.parserTrace) {
        if (cursor.symbol > 0) this.parts.tracer.dropped("discard", cursor.symbol);
        this.parts.tracer.sayLookahead("Error: discarding", cursor.symbol);
      }
      this.discardLookahead();
    }
    return this.recover(cursor.location());
  }

  /** `YYERROR`. */
  afterActionError(): number {
    const { stack } = this.parts;
    if (yyuses.glr) this.yyerrok();
    if (yyuses.parserTrace) {
      this.parts.tracer.sayStack(stack.top);
      this.parts.tracer.step({ kind: "error" });
    }
    return this.recover(stack.locationAt(stack.top + 1));
  }

  /** The scanner has returned `YYerror`, and has reported whatever there was to report. */
  afterScannerError(): number {
    const { cursor } = this.parts;
    cursor.symbol = YYSYMBOL_YYUNDEF;
    cursor.token = yytokenNumbers[YYSYMBOL_YYUNDEF]!;
    if (yyuses.parserTrace) this.parts.tracer.step({ kind: "error" });
    return this.recover(cursor.location());
  }

  /** Pops states until one shifts `error`, and shifts it. `from` is where the error starts. */
  recover(from: Location): number {
    const { cursor, stack } = this.parts;
    if (yyuses.fallbacks) cursor.restoreKeyword();
    this.hasRecovered = true;
    if (yyuses.glr && this.quietFor === YYQUIET_TOKENS) {
      this.isSkipping = true;
      return ++cursor.restarts > YYMAX_RESTARTS ? this.giveUp() : YYGO_ON;
    }
    this.quietFor = YYQUIET_TOKENS;
    if (++cursor.restarts > YYMAX_RESTARTS) return this.giveUp();
    let target: number;
    while ((target = yyactionOf(stack.states[stack.top]!, YYSYMBOL_YYerror)) <= 0) {
      if (stack.top === 0) return YYDONE_ABORT;
      if (yyuses.locations) from = stack.locationAt(stack.top);
      if (yyuses.parserTrace) {
        this.parts.tracer.dropped("pop", stack.symbolAt(stack.top));
        this.parts.tracer.sayPlace("Error: popping", stack.top);
      }
      this.popState();
      if (yyuses.parserTrace) this.parts.tracer.sayStack(stack.top);
    }
    const top = ++stack.top;
    stack.startTrail();
    stack.states[top] = target;
    stack.values[top] = cursor.value();
    if (yyuses.locations) {
      const { last_line, last_column, end } = cursor.location();
      stack.locations.write({ ...from, last_line, last_column, end }, top);
    }
    if (yyuses.lac || yyuses.repairs) cursor.isChecked = false;
    if (yyuses.parserTrace) this.parts.tracer.shifted(top);
    return YYGO_ON;
  }

  giveUp(): number {
    this.parts.reporter.reportHere("the parser makes no progress at this token");
    return YYDONE_ABORT;
  }

  discardLookahead(): void {
    const { cursor } = this.parts;
    if (yyuses.destructors && cursor.symbol >= 0) {
      this.destroy(cursor.symbol, cursor.value(), cursor.location());
    }
    cursor.clear();
  }

  popState(): void {
    const { stack } = this.parts;
    if (yyuses.destructors) {
      const { top } = stack;
      this.destroy(stack.symbolAt(top), stack.values[top], stack.locationAt(top));
    }
    stack.top--;
  }

  /** Empties the stack at the end of a parse. The value at `keptAt` is the caller's. */
  cleanUp(keptAt: number): void {
    const { stack } = this.parts;
    if (yyuses.parserTrace) {
      this.parts.tracer.sayLookahead("Cleanup: discarding lookahead", this.parts.cursor.symbol);
    }
    this.discardLookahead();
    if (yyuses.parserTrace) this.parts.tracer.sayStack(stack.top);
    while (stack.top > 0) {
      if (yyuses.parserTrace) this.parts.tracer.sayPlace("Cleanup: popping", stack.top);
      if (stack.top === keptAt) stack.top--;
      else this.popState();
    }
  }
}
