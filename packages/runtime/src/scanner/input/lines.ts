import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import { yycopyOf } from "../../shared/problem.ts";

/** The lines of a window on the source, counted only on demand. Offsets are the source's. */
export class YYLines {
  text: string = "";
  offset: number = 0;
  /** Where the window's first line starts, which may be before the window. */
  firstLineStart: number = 0;
  /** The part of that line that lies before the window. */
  head: string = "";
  /** The line last asked for. */
  line: number = 1;
  lineStart: number = 0;
  lineEnd: number = 0;
  /** The line last quoted, since one long line may be asked for at each of its tokens. */
  quoted: string = "";
  quotedAt: number = -1;

  /** Moves the window on to `offset`, from where it is to hold `text`. */
  show(text: string, offset: number): void {
    this.countTo(offset);
    if (yyuses.wholeLines) this.head = this.lineUpTo(offset);
    this.firstLineStart = this.lineStart;
    this.text = text;
    this.offset = offset;
    this.lineEnd = this.endOfLine(offset);
    this.quotedAt = -1;
  }

  endOfLine(offset: number): number {
    const index = this.text.indexOf("\n", offset - this.offset);
    return this.offset + (index < 0 ? this.text.length : index);
  }

  countTo(offset: number): void {
    while (offset > this.lineEnd) {
      this.line++;
      this.lineEnd = this.endOfLine((this.lineStart = this.lineEnd + 1));
    }
    while (offset < this.lineStart && this.lineStart > this.firstLineStart) {
      this.line--;
      this.lineEnd = this.lineStart - 1;
      const length = this.lineEnd - this.offset;
      const index = length && this.text.lastIndexOf("\n", length - 1) + 1;
      this.lineStart = index > 0 ? this.offset + index : this.firstLineStart;
    }
  }

  /** Also moves `line` to the offset. */
  columnAt(offset: number): number {
    if (offset > this.lineEnd || offset < this.lineStart) this.countTo(offset);
    return offset - this.lineStart + 1;
  }

  /** The text of the line last asked for, as far as an offset. */
  lineUpTo(offset: number): string {
    const from = this.lineStart - this.offset;
    return (from < 0 ? this.head : "") + this.text.slice(Math.max(from, 0), offset - this.offset);
  }

  /** All that has been read of the line last asked for. */
  quote(): string {
    if (this.quotedAt !== this.lineStart) this.quoted = yycopyOf(this.lineUpTo(this.lineEnd));
    this.quotedAt = this.lineStart;
    return this.quoted;
  }

  /** The first line of a location, if the window still has it. */
  lineOf({ start, first_column }: Location): string | undefined {
    const from = start - first_column + 1;
    if (!(from >= this.offset && from <= this.offset + this.text.length)) return undefined;
    if (this.quotedAt !== from) {
      this.quoted = yycopyOf(
        this.text.slice(from - this.offset, this.endOfLine(from) - this.offset),
      );
    }
    this.quotedAt = from;
    return this.quoted;
  }
}
