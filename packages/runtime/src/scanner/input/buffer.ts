import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import { YYDeadEnds } from "../matching/dead-ends.ts";
import type { Source } from "../types.ts";
import { yystdin } from "./files.ts";
import { YYLines } from "./lines.ts";
import { YYPushback, type YYPiece } from "./pushback.ts";
import { yyreaderOf, type YYReader } from "./source.ts";

export type YY_BUFFER_STATE = YYBuffer | null;

/** How much text a window keeps behind the match, to show in an error. */
export const YYKEPT_BEHIND = 512;

/** How much more it keeps for a repair that is reading ahead. */
export const YYKEPT_FOR_REPAIR = 16384;

/** Until so much has been read, compiling the sharing of words would cost more than it saves. */
export const YYREAD_BEFORE_SHARING = 1 << 20;
export let yyreadSoFar: number = 0;

/** The part of a window in which the quick matcher may work. */
export class YYRange {
  start: number = 0;
  end: number = 0;
}

/** One input: a window on the text to be scanned, and the place in it. Indexes are the window's. */
export class YYBuffer {
  text: string = "";
  /** The current match; the next one starts at `position`. */
  start: number = 0;
  position: number = 0;
  /** How much has been scanned before the window. */
  offset: number = 0;
  readonly quick: YYRange = new YYRange();
  /** A word that repeats gets the string that it had before. */
  sharesWords: boolean = false;
  readonly lines: YYLines = new YYLines();
  readonly deadEnds: YYDeadEnds = new YYDeadEnds();
  readonly pushback: YYPushback = new YYPushback();
  /** The chunks that have been read, and that `lines` has yet to see. */
  fresh: string[] = [];
  /** `lines` keeps the source from this offset on, since `yyless` may return to it. */
  pinned: number | undefined = undefined;
  /** Where the repair that is reading ahead has started. */
  repairedFrom: number = Infinity;
  /** How many units of earlier matches `yymore` has kept at the head of this one. */
  kept: number = 0;
  /** Whether an action has looked at that text since the last chunk. */
  isKeptRead: boolean = false;
  /** How often text has been inserted. */
  insertions: number = 0;
  /** Changes whenever the window's text does. */
  version: number = 0;
  /** Whether the window's first character starts a line. */
  startsLine: boolean = true;
  /** The offset at which `^` is decided by `isForcedLineStart` rather than by the text. */
  forcedAt: number | undefined = undefined;
  isForcedLineStart: boolean = false;
  /** The rules that can match no text have been tried at the end of the input. */
  hasMatchedAtEnd: boolean = false;
  /** For each text that a rule seeks: where a search for it began, and where it found it. */
  sought: number[] = [];
  /** It is standard input, not yet read: flex has no current buffer then. */
  isPlaceholder: boolean = false;
  isDeleted: boolean = false;
  /** How many buffers an action left unfinished on the way to this one. */
  depth: number = 0;
  /** The user's code has asked for it as the current buffer, perhaps to return to it. */
  isHeld: boolean = false;
  /** Where `readOn` last began, and how often in a row it has found nothing there. */
  resumedAt: number = -1;
  idleResumes: number = 0;
  readonly source: Source;
  // @when lateLines
  /** So the window holds all of it, to the end. */
  readonly isString!: boolean;
  filename: string | undefined;
  reader: YYReader;

  constructor(source: Source, filename?: string) {
    this.source = source;
    if (yyuses.lateLines) this.isString = typeof source === "string";
    this.reader = yyreaderOf(source);
    if (yyuses.buffers) this.isPlaceholder = source === yystdin;
    this.filename = filename ?? (source as { filename?: string }).filename;
  }

  /** The next chunk, which the caller must pass to `extend`. */
  read(): string | null {
    if (yyuses.buffers) this.isPlaceholder = false;
    if (!yyuses.pushback) return this.reader();
    if (this.pushback.unread.length > 0) return this.pushback.readAgain();
    const chunk = this.reader();
    if (!chunk) return chunk;
    this.fresh.push(chunk);
    return this.pushback.admit(this.pushback.pieceOf(chunk));
  }

  /** Adds chunks to the window, and drops what is far behind. */
  extend(chunks: string[]): void {
    if (yyuses.more) this.weighKept(chunks);
    const needed = yyuses.more ? this.start - this.kept : this.start;
    // @when repairs
    const wanted = Math.max(this.repairedFrom - this.offset, needed - YYKEPT_FOR_REPAIR);
    const dropped = yyuses.repairs
      ? Math.max(Math.min(needed, wanted) - YYKEPT_BEHIND, 0)
      : Math.max(needed - YYKEPT_BEHIND, 0);
    this.offset += dropped;
    this.start -= dropped;
    this.position -= dropped;
    // Joining makes a flat string, which is faster to index than a sum.
    const added = chunks.length === 1 ? chunks[0]! : chunks.join("");
    this.show(this.text ? [this.text.slice(dropped), added].join("") : added);
    if (yyuses.spreadDfa) {
      yyreadSoFar = Math.min(yyreadSoFar + added.length, YYREAD_BEFORE_SHARING);
      // In a short text too few words repeat to pay for looking them up.
      this.sharesWords = this.text.length > 8192 && yyreadSoFar === YYREAD_BEFORE_SHARING;
    }
    if (yyuses.pushback) {
      this.pushback.drop(dropped);
      this.passFreshToLines();
    } else {
      this.lines.show(this.text, this.offset);
    }
  }

  /** Each chunk copies what is kept. That pays only while it is short, or actions look into it. */
  weighKept(chunks: string[]): void {
    const added = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (!this.isKeptRead && this.kept > 16 * Math.max(added, 256)) this.kept = 0;
    this.isKeptRead = false;
  }

  passFreshToLines(): void {
    const { lines, fresh } = this;
    if (fresh.length === 0) return;
    const needed = Math.min(this.offsetAt(0), this.pinned ?? Infinity);
    const offset = Math.max(needed - YYKEPT_BEHIND, lines.offset);
    const kept = lines.text.slice(offset - lines.offset);
    lines.show(kept ? [kept, ...fresh].join("") : fresh.join(""), offset);
    this.fresh = [];
  }

  show(text: string): void {
    this.text = text;
    this.quick.start = this.quick.end = 0;
    if (yyuses.overshoots) this.deadEnds.forget();
    if (yyuses.reject) this.version++;
  }

  /** Where the match starts, but for what `yymore` has kept. */
  ownStart(): number {
    return yyuses.more ? Math.min(this.start + this.kept, this.position) : this.start;
  }

  /** The offset in the source of an index. */
  offsetAt(index: number, isEnd?: boolean): number {
    return yyuses.pushback ? this.pushback.offsetAt(index, isEnd) : this.offset + index;
  }

  /** The location of the match, or of the text between two other indexes. */
  locate(from: number = this.start, position: number = this.position): Location {
    const { lines } = this;
    const end = this.offsetAt(position, true);
    const start = from < position ? this.offsetAt(from) : end;
    const first_column = lines.columnAt(start);
    const first_line = lines.line;
    const last_column = lines.columnAt(end);
    const location = { first_line, first_column, last_line: lines.line, last_column, start, end };
    if (yyuses.filenames && this.filename) (location as Location).filename = this.filename;
    return location;
  }

  /** The same without an object: the line, the column and the offset of the start, then the end. */
  locateInto(numbers: number[], at: number): void {
    const start = this.offsetAt(this.start);
    const end = this.offsetAt(this.position, true);
    numbers[at + 2] = start;
    numbers[at + 5] = end;
    if (yyuses.lateLines && this.isString) return;
    if (!yyuses.offsetsOnly) {
      const { lines } = this;
      numbers[at + 1] = lines.columnAt(start);
      numbers[at] = lines.line;
      numbers[at + 4] = lines.columnAt(end);
      numbers[at + 3] = lines.line;
    }
  }

  /** The number of the line on which the next match starts. */
  lineNumber(): number {
    const { lines, position } = this;
    lines.countTo(this.offsetAt(position, true));
    if (yyuses.pushback) return lines.line - this.pushback.lineBreaksAfter(this.text, position);
    return lines.line;
  }

  /** The source's line at an offset, which is read to its end if it has not been. */
  lineAt(offset: number): string {
    const { lines } = this;
    const chunks: string[] = [];
    lines.countTo(offset);
    for (let isWhole = lines.lineEnd < lines.offset + lines.text.length; !isWhole;) {
      const chunk = this.reader();
      if (chunk) chunks.push(chunk);
      isWhole = !chunk || chunk.includes("\n");
    }
    if (chunks.length === 0) return lines.quote();
    if (yyuses.pushback) {
      this.pushback.unread.unshift(this.pushback.pieceOf(chunks.join("")));
      this.fresh = chunks;
      this.passFreshToLines();
    } else {
      this.extend(chunks);
    }
    lines.countTo(offset);
    return lines.quote();
  }

  isAtLineStart(): boolean {
    if (this.offset + this.position === this.forcedAt) return this.isForcedLineStart;
    if (this.position === 0) return this.startsLine;
    return this.text.charCodeAt(this.position - 1) === 10;
  }

  forceLineStart(isLineStart: boolean): void {
    this.forcedAt = this.offset + this.position;
    this.isForcedLineStart = isLineStart;
  }

  /** Scans on from an earlier offset, if the window still has it. */
  returnTo(offset: number): boolean {
    if (offset <= this.offset) return false;
    this.start = (this.position = offset - this.offset) - 1;
    this.show(this.text);
    return true;
  }

  /** Steps back over some text, if that is what has just been read. */
  stepBack(text: string): boolean {
    if (!this.text.endsWith(text, this.position)) return false;
    this.position -= text.length;
    this.start = Math.min(this.start, this.position);
    return true;
  }

  /** Makes some pieces the next to be read. */
  insert(pieces: YYPiece[], startsLine: boolean): void {
    const { pushback, text, position } = this;
    this.offset += position;
    for (const piece of pieces) this.offset -= piece.text.length;
    pushback.putBefore(pieces.concat(pushback.piecesOf(text, position, text.length)));
    this.start = this.position = 0;
    this.startsLine = startsLine;
    this.insertions++;
    this.show("");
  }

  /** Whether there is text to scan without asking the source for more. */
  hasText(): boolean {
    if (yyuses.pushback && this.pushback.unread.length > 0) return true;
    return this.position < this.text.length;
  }

  isUntouched(): boolean {
    return this.lines.text === "" && this.lines.offset === 0;
  }

  /** After its end, asks a chunk function again, as flex does when `yywrap` says to go on. */
  readOn(): boolean {
    if (typeof this.source !== "function" || this.isDeleted) return false;
    const end = this.lines.offset + this.lines.text.length;
    this.idleResumes = end === this.resumedAt ? this.idleResumes + 1 : 0;
    this.resumedAt = end;
    this.reader = yyreaderOf(this.source);
    this.forceLineStart(true);
    return this.idleResumes < 1000;
  }

  /** Discards what has been read from the source and not yet scanned. */
  flush(): void {
    const { lines, position } = this;
    const end = this.offsetAt(position, true);
    if (typeof this.source !== "function") this.reader = () => null;
    if (yyuses.pushback) this.pushback.endAt(position, end);
    lines.show(lines.text.slice(0, end - lines.offset), lines.offset);
    this.show(this.text.slice(0, position));
    this.forceLineStart(true);
  }
}
