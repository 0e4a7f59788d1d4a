import { yyuses } from "../features.ts";
import { yytokenNumbers } from "../shared/generated.ts";
import { yytokenOf, type Location } from "../shared/tokens.ts";
import { yyaccessingSymbols } from "./generated.ts";
import { YYReporter } from "./reporter.ts";
import { YYACTION_ERROR, YYBACKED_UP, YYDONE_ABORT, YYGO_ON } from "./signals.ts";
import { yyactionOf } from "./stack.ts";

export const YYMAX_RECOVERIES = 1000;

/** Error recovery, step for step as bison's, and the hooks by which actions steer it. */
export class YYRecovery extends YYReporter {
  yynerrs: number = 0;
  /** How many tokens must be shifted before another error is reported. */
  quietFor: number = 0;
  /** Since a token was last read. */
  recoveries: number = 0;
  hasRecovered: boolean = false;
  /** LAC has found that the lookahead will be shifted. */
  isLookaheadChecked: boolean = false;
  result: unknown = undefined;
  /** The `%destructor`s. */
  destroy!: (symbol: number, value: unknown, location: Location) => void;

  get yychar(): number {
    return this.lookahead < 0 ? -2 : this.token;
  }

  set yychar(token: number) {
    if (token === -2) this.yyclearin();
    else this.lookahead = this.symbolOf(token);
  }

  /** Also makes it the current token. */
  symbolOf(given: number | string): number {
    const token = yytokenOf(given)!;
    this.token = token > 0 ? token : 0;
    const symbol = yytokenNumbers.indexOf(this.token);
    return symbol < 0 ? 2 : symbol;
  }

  yyclearin(): void {
    this.lookahead = -1;
  }

  yyerrok(): void {
    this.quietFor = 0;
  }

  isRecovering(): boolean {
    return this.quietFor > 0;
  }

  /** `YYBACKUP`: gives up the reduction, and makes a token the lookahead. */
  backUp(token: number | string, value?: unknown): number {
    if (this.lookahead >= 0) {
      this.yyerror("syntax error: cannot back up");
      return YYACTION_ERROR;
    }
    this.lookahead = this.symbolOf(token);
    if (yyuses.union) {
      if (yyuses.scanner && this.scanner) {
        this.scanner.setMember((this.scanner.token = this.token), value);
        value = this.scanner.value;
      }
    }
    this.source.yylval = value;
    return YYBACKED_UP;
  }

  /** The lookahead cannot be shifted. */
  handleSyntaxError(): number {
    if (yyuses.recovers) {
      return this.reportAndRecover();
    } else {
      this.yynerrs++;
      this.reportSyntaxError();
      return YYDONE_ABORT;
    }
  }

  reportAndRecover(): number {
    if (this.quietFor === 0) {
      this.yynerrs++;
      if (yyuses.parserTrace) {
        this.tracer.step({ kind: "error", problem: this.reportSyntaxError() });
      } else {
        this.reportSyntaxError();
      }
    } else {
      if (yyuses.parserTrace) this.tracer.step({ kind: "error" });
    }
    if (this.quietFor === 3) {
      if (this.lookahead === 0) return YYDONE_ABORT;
      if (yyuses.parserTrace && this.lookahead > 0) this.tracer.dropped("discard", this.lookahead);
      if (yyuses.parserTrace) this.traceDiscard("Error: discarding");
      this.discardLookahead();
    }
    return this.recover(this.tokenLocation());
  }

  /** Pops states until one shifts `error`, and shifts it. `from` is where the error starts. */
  recover(from: Location): number {
    this.hasRecovered = true;
    this.quietFor = 3;
    if (++this.recoveries > YYMAX_RECOVERIES) return this.giveUp();
    let target: number;
    while ((target = yyactionOf(this.states[this.top]!, 1)) <= 0) {
      if (this.top === 0) return YYDONE_ABORT;
      if (yyuses.locations) from = this.locationAt(this.top);
      if (yyuses.parserTrace) this.tracer.dropped("pop", this.tracer.symbolAt(this.top));
      if (yyuses.parserTrace) this.tracer.sayPlace("Error: popping", this.top);
      this.popState();
      if (yyuses.parserTrace) this.tracer.sayStack(this.top);
    }
    const top = (this.topAtRead = ++this.top);
    this.trailEnd = 0;
    this.states[top] = target;
    this.values[top] = this.tokenValue();
    if (yyuses.locations) {
      const { last_line, last_column, end } = this.tokenLocation();
      this.locations.write({ ...from, last_line, last_column, end }, top);
    } else {
      void from;
    }
    if (yyuses.lac) this.isLookaheadChecked = false;
    if (yyuses.parserTrace) this.tracer.shifted(top);
    return YYGO_ON;
  }

  giveUp(): number {
    this.reportHere("the parser makes no progress at this token");
    return YYDONE_ABORT;
  }

  traceDiscard(title: string): void {
    if (this.lookahead >= 0) this.tracer.sayLookahead(title, this.lookahead);
  }

  discardLookahead(): void {
    if (yyuses.destructors && this.lookahead >= 0) {
      this.destroy(this.lookahead, this.tokenValue(), this.tokenLocation());
    }
    this.lookahead = -1;
  }

  popState(): void {
    if (yyuses.destructors) {
      const { top } = this;
      this.destroy(yyaccessingSymbols[this.states[top]!]!, this.values[top], this.locationAt(top));
    }
    this.top--;
  }
}
