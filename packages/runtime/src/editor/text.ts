import type { Location } from "../shared/location.ts";

export const YYPIECE_SIZE = 8192;

/** Documents share their pieces, and with them the work of finding the lines. */
export interface YYTextPiece {
  readonly text: string;
  /** The index after each line break. */
  lineStarts: number[] | undefined;
}

/** How many of some numbers, which are in rising order, are at most `limit`. */
export function yycountUpTo(numbers: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Pieces of about equal length; one even for no text. */
export function yycutIntoPieces(text: string): YYTextPiece[] {
  const count = Math.ceil(text.length / YYPIECE_SIZE) || 1;
  const size = Math.ceil(text.length / count);
  return Array.from({ length: count }, (_, at) => ({
    text: text.slice(at * size, (at + 1) * size),
    lineStarts: undefined,
  }));
}

/** A document's text, in pieces, so that an edit need not copy all of it. */
export class YYText {
  readonly pieces: readonly YYTextPiece[];
  readonly starts: number[] = [];
  readonly length: number = 0;
  joined: string | undefined;
  /** For each piece that has been counted up to: its first line, and where that line starts. */
  readonly firstLines: number[] = [1];
  readonly firstLineStarts: number[] = [0];

  constructor(pieces: readonly YYTextPiece[], joined?: string) {
    this.pieces = pieces;
    this.joined = joined;
    for (const { text } of pieces) {
      this.starts.push(this.length);
      this.length += text.length;
    }
  }

  whole(): string {
    return (this.joined ??= this.slice(0, this.length));
  }

  pieceAt(offset: number): number {
    return yycountUpTo(this.starts, offset) - 1;
  }

  slice(from: number, to: number): string {
    if (this.joined !== undefined) return this.joined.slice(from, to);
    const { pieces, starts } = this;
    let text = "";
    for (let at = this.pieceAt(from); at < pieces.length && starts[at]! < to; at++) {
      text += pieces[at]!.text.slice(Math.max(from - starts[at]!, 0), to - starts[at]!);
    }
    return text;
  }

  replace(start: number, end: number, insert: string): YYText {
    const { pieces, starts } = this;
    const first = this.pieceAt(start);
    let last = this.pieceAt(end);
    let text = this.slice(starts[first]!, start) + insert;
    text += pieces[last]!.text.slice(end - starts[last]!);
    if (text.length < YYPIECE_SIZE / 4 && last + 1 < pieces.length) text += pieces[++last]!.text;
    return new YYText(pieces.slice(0, first).concat(yycutIntoPieces(text), pieces.slice(last + 1)));
  }

  lineStartsIn(at: number): number[] {
    const piece = this.pieces[at]!;
    if (piece.lineStarts) return piece.lineStarts;
    const found: number[] = [];
    for (let index = 0; (index = piece.text.indexOf("\n", index) + 1) > 0;) found.push(index);
    return (piece.lineStarts = found);
  }

  /** The line that holds an offset, and where that line starts. */
  lineAt(offset: number): [line: number, start: number] {
    const { firstLines, firstLineStarts, starts } = this;
    const at = this.pieceAt(offset);
    const startOf = (piece: number, count: number): number =>
      count > 0 ? starts[piece]! + this.lineStartsIn(piece)[count - 1]! : firstLineStarts[piece]!;
    for (let piece = firstLines.length - 1; piece < at; piece++) {
      const count = this.lineStartsIn(piece).length;
      firstLines.push(firstLines[piece]! + count);
      firstLineStarts.push(startOf(piece, count));
    }
    const count = yycountUpTo(this.lineStartsIn(at), offset - starts[at]!);
    return [firstLines[at]! + count, startOf(at, count)];
  }

  locate(start: number, end: number): Location {
    const [first_line, firstStart] = this.lineAt(start);
    const [last_line, lastStart] = this.lineAt(end);
    const [first_column, last_column] = [start - firstStart + 1, end - lastStart + 1];
    return { first_line, first_column, last_line, last_column, start, end };
  }

  /** The text of the line that starts at an offset. */
  lineFrom(start: number): string {
    const end = this.whole().indexOf("\n", start);
    return this.slice(start, end < 0 ? this.length : end);
  }
}
