import { yyuses } from "../../features.ts";
import type { YYBuffer } from "../input/buffer.ts";
import { yyappendPiece, yycutPiece, type YYPiece } from "../input/pushback.ts";

/** What an action has taken from the input: the match, and then what `input()` has read. */
export class YYTaken {
  readonly buffer: YYBuffer;
  /** `yytext`. */
  text: string;
  /** Where the match started; undefined if `yymore` has made it of texts that lie apart. */
  start: number | undefined;
  readonly insertions: number;
  /** Each stretch with its place in the source, to which `yyless` returns it. */
  readonly pieces: YYPiece[] = [];
  length: number = 0;

  constructor(buffer: YYBuffer, text: string) {
    this.buffer = buffer;
    this.text = text;
    this.start = buffer.offset + buffer.start;
    this.insertions = yyuses.pushback ? buffer.insertions : 0;
    if (yyuses.less) this.add(buffer.start);
  }

  /** Whether `yytext` is still what the window has just before its position. */
  isStillInWindow(buffer: YYBuffer): boolean {
    if (yyuses.pushback && buffer.insertions !== this.insertions) return false;
    const from = buffer.position - this.text.length;
    return from >= 0 && buffer.offset + from === this.start;
  }

  /** After `yymore`: takes in the next match, which follows `kept` units of `text`. */
  goOn(buffer: YYBuffer, text: string, kept: number): YYTaken | undefined {
    if (buffer !== this.buffer) return undefined;
    if (yyuses.less) {
      if (this.length < kept) return undefined;
      this.cutOff(this.length - kept);
      this.add(buffer.start);
    }
    this.text = text;
    this.start = undefined;
    return this;
  }

  /** The window from an index up to its position has been taken too. */
  add(from: number): void {
    const { pushback, text, position } = this.buffer;
    for (const piece of pushback.piecesOf(text, from, position)) yyappendPiece(this.pieces, piece);
    this.length += position - from;
  }

  /** Takes so many units off the end, and gives them. */
  cutOff(count: number): YYPiece[] {
    const cut: YYPiece[] = [];
    while (count > 0 && this.pieces.length > 0) {
      const piece = this.pieces.pop()!;
      const kept = Math.max(piece.text.length - count, 0);
      if (kept > 0) this.pieces.push(yycutPiece(piece, 0, kept));
      cut.push(yycutPiece(piece, kept));
      count -= piece.text.length - kept;
      this.length -= piece.text.length - kept;
    }
    return cut.reverse();
  }

  giveBackFrom(length: number, startsLine: boolean): void {
    const { buffer } = this;
    const pieces = this.cutOff(this.length - length);
    for (let last; (last = pieces[pieces.length - 1]); pieces.pop()) {
      const from = buffer.position - last.text.length;
      const isAtItsPlace = from >= 0 && buffer.offsetAt(from) === last.offset;
      if (!isAtItsPlace || !buffer.stepBack(last.text)) break;
    }
    if (pieces.length > 0) buffer.insert(pieces, startsLine);
    this.text = this.text.slice(0, length);
  }
}
