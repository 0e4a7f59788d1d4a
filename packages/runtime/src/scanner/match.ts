import { yyuses } from "../features.ts";
import {
  yycarriesText,
  yymemberOf,
  yynewUnion,
  yyreadMember,
  type Value,
} from "../shared/generated.ts";
import { ParseError, type Problem } from "../shared/problem.ts";
import type { Location } from "../shared/tokens.ts";
import { YYBuffer } from "./buffer.ts";
import { yydefaults } from "./api.ts";
import type { Options, Source } from "./types.ts";

/** The current match. Its text and its location are made only when something reads them. */
export class YYMatch {
  buffer: YYBuffer;
  options: Options;
  condition: number = 0;
  /** These hold the text, its start and the location once the buffer's indexes no longer do. */
  keptText: string | undefined = undefined;
  keptStart: Location | undefined = undefined;
  location: Location | undefined = undefined;
  /** The token last returned, or 0 while the next is being scanned. */
  token: number = 0;
  value: Value = undefined as unknown as Value;
  hasValue: boolean = false;
  failure: ParseError | undefined = undefined;

  constructor(source: Source, options: Options) {
    this.options = options;
    if (yyuses.scannerTrace) this.options = { ...yydefaults, ...options };
    this.buffer = new YYBuffer(source, options.filename);
    if (yyuses.union) this.value = yynewUnion();
  }

  get yytext(): string {
    const { buffer } = this;
    return this.keptText ?? buffer.text.slice(buffer.start, buffer.position);
  }

  set yytext(text: string) {
    this.keptText = text;
  }

  /** `yytext.slice(from, to)`. */
  sliceText(from: number, to: number = this.yyleng): string {
    if (this.keptText !== undefined) return this.keptText.slice(from, to);
    const { text, start, position } = this.buffer;
    const first = from < 0 ? Math.max(position + from, start) : start + from;
    return text.slice(first, to < 0 ? Math.max(position + to, 0) : Math.min(start + to, position));
  }

  /**
   * The number that `yytext` spells, if it is as plain as `-12.5`. Fifteen digits and their power
   * of ten are both exact, so one division rounds as `Number` does.
   */
  decimal(takesPoint: boolean): number | undefined {
    const { text, start, position } = this.buffer;
    const first = text.charCodeAt(start) === 45 ? start + 1 : start;
    if (this.keptText !== undefined || position <= first || position > first + 15) return undefined;
    let number = 0;
    let scale = 0;
    for (let at = first; at < position; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) {
        number = 10 * number + digit;
        scale *= 10;
      } else if (digit === -2 && takesPoint && scale === 0 && at > first) scale = 1;
      else return undefined;
    }
    if (scale > 0) number /= scale;
    return first > start ? -number : number;
  }

  get yyleng(): number {
    return this.keptText?.length ?? this.buffer.position - this.buffer.start;
  }

  set yyleng(length: number) {
    this.keptText = this.yytext.slice(0, length);
  }

  get yylloc(): Location {
    if (yyuses.leavesMatch && this.keptStart) {
      this.location ??= yystretch(this.keptStart, this.buffer.locate());
    }
    return (this.location ??= this.buffer.locate());
  }

  set yylloc(location: Location) {
    this.location = location;
  }

  /** Nothing has touched the location, so the buffer's indexes give it. */
  hasPlainLocation(): boolean {
    if (yyuses.unput && (this.buffer.firstColumn < 1 || this.buffer.offset < 0)) return false;
    if (yyuses.leavesMatch && this.keptStart) return false;
    return this.location === undefined;
  }

  get yylval(): Value {
    if (yyuses.union) {
      if (this.carriesText()) this.setMember(this.token, this.yytext);
      return this.value;
    } else {
      return this.carriesText() ? (this.yytext as unknown as Value) : this.value;
    }
  }

  set yylval(value: Value) {
    this.value = value;
    this.hasValue = true;
  }

  /** `yylval`, for a member of it to be assigned. */
  get assigned(): Value {
    this.hasValue = true;
    return this.value;
  }

  /** The token's own value: under `%union`, its member of `yylval`. */
  get tokenValue(): unknown {
    if (yyuses.union) {
      const isText = this.carriesText() || yymemberOf(this.token) === undefined;
      return isText ? this.yytext : yyreadMember(this.value, this.token);
    } else {
      return this.yylval;
    }
  }

  carriesText(): boolean {
    return !this.hasValue && this.token !== 0 && yycarriesText(this.token);
  }

  setMember(token: number, value: unknown): void {
    const member = yymemberOf(token);
    if (member) (this.value as unknown as Record<string, unknown>)[member] = value;
  }

  forgetMatch(): void {
    this.keptText = this.location = undefined;
    if (yyuses.leavesMatch) this.keptStart = undefined;
  }

  /** Keeps the match as it is, before the buffer moves on. */
  settle(): void {
    this.keptText = this.yytext;
    this.keptStart ??= this.buffer.locate();
  }

  problemAt(location: Location, message: string): Problem {
    const problem: Problem = { message, location, expected: [] };
    const filename = location.filename ?? this.buffer.filename;
    if (filename !== undefined) problem.filename = filename;
    return Object.defineProperty(problem, "sourceLine", { value: this.buffer.lineOf(location) });
  }

  fail(message: string): never {
    const error = new ParseError([this.problemAt(this.yylloc, message)]);
    if (yyuses.scannerFails) this.failure = error;
    throw error;
  }
}

/** From the start of one location to the end of another, or to that start if it is later. */
export function yystretch(from: Location, { last_line, last_column, end }: Location): Location {
  if (end >= from.start) return { ...from, last_line, last_column, end };
  return { ...from, last_line: from.first_line, last_column: from.first_column, end: from.start };
}
