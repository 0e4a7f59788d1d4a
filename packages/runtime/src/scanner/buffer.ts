import { yyuses } from "../features.ts";
import type { Location } from "../shared/tokens.ts";
import { yystdin } from "./files.ts";
import { yydfa } from "./generated.ts";
import { yyreaderOf } from "./source.ts";
import type { Source } from "./types.ts";

export type YY_BUFFER_STATE = YYBuffer | null;

/** One input: a window on its text, and the place in it. Indexes are into the window. */
export class YYBuffer {
  text: string = "";
  /** The current match; the next one starts at `position`. */
  start: number = 0;
  position: number = 0;
  /** A match that reaches this index is redone with care. */
  limit: number = 0;
  /** The offset and the column of the window's first character. */
  offset: number = 0;
  firstColumn: number = 1;
  /** For `yyline`: the part of the window's first line that lies before the window. */
  lineHead: string = "";
  /** Lines are counted only on demand: this is the line last asked for. */
  line: number = 1;
  lineStart: number = 0;
  lineEnd: number = 0;
  /** The offset at which `^` is decided by `isForcedLineStart` rather than by the text. */
  forcedAt: number = NaN;
  isForcedLineStart: boolean = false;
  /** The pairs of a place and a state from which no match was found, up to `deadEndsUntil`. */
  deadEnds: Set<number> | undefined = undefined;
  deadEndsUntil: number = 0;
  /** Such pairs that the search now running has passed, and the end of its match at the time. */
  passed: number[] = [];
  passedAfter: number = -1;
  /** Text cut off the window's end, to be read again from the last piece to the first. */
  unread: string[] = [];
  /** It is standard input, not yet read: flex has no current buffer then. */
  isPlaceholder: boolean = false;
  isDeleted: boolean = false;
  /** How many buffers an action left unfinished on the way to this one. */
  depth: number = 0;
  /** The user's code has asked for it as the current buffer, perhaps to return to it. */
  isHeld: boolean = false;
  /** Where `resume` last began, and how often in a row it has found nothing there. */
  resumedAt: number = -1;
  idleResumes: number = 0;
  source: Source;
  filename: string | undefined;
  reader: () => string | null;

  constructor(source: Source, filename?: string) {
    this.source = source;
    this.reader = yyreaderOf(source);
    if (yyuses.buffers) this.isPlaceholder = source === yystdin;
    this.filename = filename ?? (source as { filename?: string }).filename;
  }

  read(): string | null {
    if (yyuses.buffers) this.isPlaceholder = false;
    if (yyuses.unput && this.unread.length > 0) return this.cutShort(this.unread.pop()!, 1024);
    return this.reader();
  }

  /** Adds chunks to the window, and drops what is behind but for enough to show in an error. */
  extend(chunks: string[]): void {
    this.countTo(this.start);
    const dropped = Math.max(this.start - 512, 0);
    if (yyuses.wholeLines) this.lineHead = this.lineBefore(dropped);
    this.firstColumn = this.columnAt(dropped);
    this.offset += dropped;
    this.start -= dropped;
    this.position -= dropped;
    // Joining makes a flat string, which is faster to index than a sum.
    this.show(this.text ? [this.text.slice(dropped), ...chunks].join("") : chunks.join(""));
  }

  show(text: string): void {
    this.text = text;
    this.limit = text.length;
    if (yyuses.overshoots) this.deadEnds = undefined;
    this.lineStart = 0;
    this.lineEnd = this.endOfLine(0);
  }

  startSearch(): void {
    if (this.position >= this.deadEndsUntil) this.deadEnds = undefined;
    this.passedAfter = -1;
  }

  isDeadEnd(state: number, index: number, matchEnd: number): boolean {
    const key = (index >> 4) * yydfa.length + state;
    if (this.deadEnds?.has(key)) return true;
    if (matchEnd !== this.passedAfter) this.passed = [];
    this.passedAfter = matchEnd;
    this.passed.push(key);
    return false;
  }

  endSearch(index: number, matchEnd: number): void {
    if (matchEnd === this.passedAfter && this.passed.length > 1 && index <= this.text.length) {
      this.deadEndsUntil = Math.max(this.deadEnds ? this.deadEndsUntil : 0, index);
      this.deadEnds ??= new Set();
      for (const key of this.passed) this.deadEnds.add(key);
    }
    this.limit = this.deadEnds ? 0 : this.text.length;
  }

  endOfLine(index: number): number {
    const end = this.text.indexOf("\n", index);
    return end < 0 ? this.text.length : end;
  }

  countTo(index: number): void {
    while (index > this.lineEnd) {
      this.line++;
      this.lineEnd = this.endOfLine((this.lineStart = this.lineEnd + 1));
    }
    while (index < this.lineStart) {
      this.line--;
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd && this.text.lastIndexOf("\n", this.lineEnd - 1) + 1;
    }
  }

  /** Also moves `line` to the index. */
  columnAt(index: number): number {
    if (index > this.lineEnd || index < this.lineStart) this.countTo(index);
    return this.lineStart > 0 ? index - this.lineStart + 1 : index + this.firstColumn;
  }

  /** The text from the start of the index's line up to the index. */
  lineBefore(index: number): string {
    this.countTo(index);
    return (this.lineStart > 0 ? "" : this.lineHead) + this.text.slice(this.lineStart, index);
  }

  locate(): Location {
    const first_column = this.columnAt(this.start);
    const first_line = this.line;
    const last_column = this.columnAt(this.position);
    const start = this.offset + this.start;
    const end = this.offset + this.position;
    const location = { first_line, first_column, last_line: this.line, last_column, start, end };
    if (yyuses.unput && (first_line < 1 || first_column < 1 || start < 0)) {
      // Text that was put back may be longer than all that came before it.
      for (const key of ["first_line", "first_column", "last_line", "last_column"] as const) {
        location[key] = Math.max(location[key], 1);
      }
      for (const key of ["start", "end"] as const) location[key] = Math.max(location[key], 0);
    }
    if (yyuses.filenames && this.filename) (location as Location).filename = this.filename;
    return location;
  }

  /** The same without an object: the line, the column and the offset of the start, then the end. */
  locateInto(numbers: number[], at: number): void {
    const { start, position, offset } = this;
    numbers[at + 1] = this.columnAt(start);
    numbers[at] = this.line;
    numbers[at + 2] = offset + start;
    numbers[at + 4] = this.columnAt(position);
    numbers[at + 3] = this.line;
    numbers[at + 5] = offset + position;
  }

  /** The first line of a location, if the window still has it. */
  lineOf({ start, first_column, filename = this.filename }: Location): string | undefined {
    const from = start - this.offset - first_column + 1;
    if (filename !== this.filename || from < 0 || from > this.text.length) return undefined;
    // One long line may have many errors, and must not be searched for each.
    return this.text.slice(from, from === this.lineStart ? this.lineEnd : this.endOfLine(from));
  }

  isAtLineStart(): boolean {
    if (this.offset + this.position === this.forcedAt) return this.isForcedLineStart;
    if (this.position === 0) return this.firstColumn === 1;
    return this.text.charCodeAt(this.position - 1) === 10;
  }

  forceLineStart(isLineStart: boolean): void {
    this.forcedAt = this.offset + this.position;
    this.isForcedLineStart = isLineStart;
  }

  /** Makes some text the next to be read, as if it had stood just before the position. */
  putBack(text: string): void {
    if (this.text.endsWith(text, this.position)) {
      this.position -= text.length;
    } else {
      const lineBreaks = text.split("\n").length - 1;
      const column = this.columnAt(this.position);
      if (yyuses.wholeLines) {
        this.lineHead = lineBreaks > 0 ? "" : this.lineBefore(this.position).slice(0, -text.length);
      }
      this.firstColumn = lineBreaks > 0 ? 1 : column - text.length;
      this.line -= lineBreaks;
      this.offset += this.position - text.length;
      this.show([text, this.cutShort(this.text.slice(this.position), 128)].join(""));
      this.position = 0;
    }
    this.start = Math.min(this.start, this.position);
  }

  /** Keeps the window small while text is put back, since each time copies it. */
  cutShort(text: string, length: number): string {
    if (text.length <= 2 * length) return text;
    const end = text.codePointAt(length - 1)! > 0xffff ? length + 1 : length;
    this.unread.push(text.slice(end));
    return text.slice(0, end);
  }

  /** After its end, asks a chunk function again, as flex does when `yywrap` says to go on. */
  readOn(): boolean {
    if (typeof this.source !== "function" || this.isDeleted) return false;
    const end = this.offset + this.text.length;
    this.idleResumes = end === this.resumedAt ? this.idleResumes + 1 : 0;
    this.resumedAt = end;
    this.reader = yyreaderOf(this.source);
    this.forceLineStart(true);
    return this.idleResumes < 1000;
  }

  isUntouched(): boolean {
    return this.offset === 0 && this.text === "";
  }

  /** Discards what has been read from the source and not yet scanned. */
  flush(): void {
    if (typeof this.source !== "function") this.reader = () => null;
    this.unread = [];
    this.countTo(0);
    this.show(this.text.slice(0, this.position));
    this.forceLineStart(true);
  }
}
