import { yyuses } from "../features.ts";
import { yystretch, type Location } from "../shared/location.ts";
import { yydecimal } from "../shared/number.ts";
import { ParseError, yycopyOf, type Problem } from "../shared/problem.ts";
import {
  yycarriesText,
  yymemberOf,
  yynewUnion,
  yyreadMember,
  type Value,
} from "../shared/values.ts";
import type { YYBuffer } from "./input/buffer.ts";
import { yysliceWord } from "./matching/words.ts";

export interface YYPastToken {
  readonly yytext: string;
  readonly yylineno: number;
  readonly yylval: unknown;
  readonly yylloc: Location;
}

/** The current match and its token. Its text and its location are made only when they are read. */
export class YYMatch {
  buffer: YYBuffer;
  /** The text, once the buffer's indexes no longer give it. */
  keptText: string | undefined = undefined;
  /** Likewise where the text starts. */
  keptStart: Location | undefined = undefined;
  /** For `yyline`: the buffer that has moved on, and the offset at which the match started. */
  settledIn: YYBuffer | undefined = undefined;
  settledAt: number = 0;
  location: Location | undefined = undefined;
  /** The token last returned, or 0 while the next is being scanned. */
  token: number = 0;
  value: Value = yyuses.union ? yynewUnion() : (undefined as unknown as Value);
  hasValue: boolean = false;
  /** What was thrown to stop the scanner for good. */
  failure: ParseError | undefined = undefined;
  /** While the parser catches up with a repair's reading ahead: its token, for the hooks to show. */
  past: YYPastToken | undefined = undefined;
  /** The rule whose action has last been run. */
  performed: number = 0;

  constructor(buffer: YYBuffer) {
    this.buffer = buffer;
  }

  forget(): void {
    this.keptText = this.location = undefined;
    if (yyuses.leavesMatch || yyuses.more) this.keptStart = undefined;
    if (yyuses.leavesMatch && yyuses.wholeLines) this.settledIn = undefined;
    if (yyuses.less && yyuses.pushback) this.buffer.pinned = undefined;
  }

  /** Keeps the match as it is, before the buffer moves on. */
  settle(): void {
    const { buffer } = this;
    if (yyuses.wholeLines && !this.settledIn) {
      this.settledIn = buffer;
      this.settledAt = buffer.offsetAt(buffer.ownStart());
    }
    this.keptText = this.text();
    this.keptStart ??= buffer.locate();
  }

  text(): string {
    const { buffer } = this;
    return this.keptText ?? this.cut(buffer.start, buffer.position);
  }

  cut(from: number, to: number): string {
    const { buffer } = this;
    if (yyuses.spreadDfa && buffer.sharesWords) return yysliceWord(buffer, from, to);
    return buffer.text.slice(from, to);
  }

  length(): number {
    return this.keptText?.length ?? this.buffer.position - this.buffer.start;
  }

  /** `yytext.slice(from, to)`, with no string made for the whole. */
  slice(from: number, to: number = this.length()): string {
    if (yyuses.more) this.buffer.isKeptRead = true;
    if (this.keptText !== undefined) return this.keptText.slice(from, to);
    const { start, position } = this.buffer;
    const first = from < 0 ? Math.max(position + from, start) : start + from;
    return this.cut(first, to < 0 ? Math.max(position + to, 0) : Math.min(start + to, position));
  }

  /** `Number(yytext)` likewise, or undefined if that is not plain. */
  decimal(takesPoint: boolean): number | undefined {
    const { text, start, position } = this.buffer;
    return this.keptText === undefined ? yydecimal(text, start, position, takesPoint) : undefined;
  }

  locate(): Location {
    if ((yyuses.leavesMatch || yyuses.more) && this.keptStart) {
      this.location ??= yystretch(this.keptStart, this.buffer.locate(this.buffer.position));
    }
    return (this.location ??= this.buffer.locate());
  }

  /** Nothing has touched the location, so the buffer's indexes give it. */
  hasPlainLocation(): boolean {
    if ((yyuses.leavesMatch || yyuses.more) && this.keptStart) return false;
    return this.location === undefined;
  }

  carriesText(): boolean {
    return !this.hasValue && this.token !== 0 && yycarriesText(this.token);
  }

  /** `yylval`. */
  wholeValue(): Value {
    if (!yyuses.union) return this.carriesText() ? (this.text() as unknown as Value) : this.value;
    if (this.carriesText()) this.setMember(this.token, this.text());
    return this.value;
  }

  /** The token's own value. */
  tokenValue(): unknown {
    if (!yyuses.union) return this.wholeValue();
    const isText = this.carriesText() || yymemberOf(this.token) === undefined;
    return isText ? this.text() : yyreadMember(this.value, this.token);
  }

  setMember(token: number, value: unknown): void {
    const member = yymemberOf(token);
    if (member) (this.value as unknown as Record<string, unknown>)[member] = value;
  }

  problemAt(location: Location, message: string): Problem {
    const { buffer } = this;
    const problem: Problem = { message: yycopyOf(message), location, expected: [] };
    const filename = location.filename ?? buffer.filename;
    if (filename !== undefined) problem.filename = filename;
    const line = filename === buffer.filename ? buffer.lines.lineOf(location) : undefined;
    return Object.defineProperty(problem, "sourceLine", { value: line });
  }

  fail(message: string): never {
    const error = new ParseError([this.problemAt(this.locate(), message)]);
    if (yyuses.scannerFails) this.failure = error;
    throw error;
  }
}
