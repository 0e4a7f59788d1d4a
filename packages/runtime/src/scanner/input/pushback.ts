/** A stretch of what is scanned: the source's text from an offset, or text that was pushed there. */
export interface YYPiece {
  text: string;
  offset: number;
  isPushed: boolean;
}

export function yycutPiece(
  { text, offset, isPushed }: YYPiece,
  from: number,
  to?: number,
): YYPiece {
  return { text: text.slice(from, to), offset: isPushed ? offset : offset + from, isPushed };
}

/** Where a piece ends in the source. Pushed text takes no room there. */
export function yyendOfPiece({ text, offset, isPushed }: YYPiece): number {
  return isPushed ? offset : offset + text.length;
}

/** Adds a piece to a list, as part of the last one if it carries on from that. */
export function yyappendPiece(pieces: YYPiece[], piece: YYPiece): void {
  const last = pieces[pieces.length - 1];
  if (last?.isPushed === piece.isPushed && yyendOfPiece(last) === piece.offset) {
    pieces[pieces.length - 1] = { ...last, text: last.text + piece.text };
  } else if (piece.text) pieces.push(piece);
}

export function yypushedLineBreaks({ text, isPushed }: YYPiece): number {
  let count = 0;
  for (let at = 0; isPushed && (at = text.indexOf("\n", at) + 1) > 0;) count++;
  return count;
}

/** Tells where in the source each part of a buffer's window is, once text has been put back. */
export class YYPushback {
  /** Where in the window each piece starts. The last one runs up to `end`. */
  marks: { index: number; offset: number; isPushed: boolean }[] = [];
  end: number = 0;
  /** What is to be read before the source's next chunk, from the last piece to the first. */
  unread: YYPiece[] = [];
  unreadLineBreaks: number = 0;
  /** The offset of that chunk. */
  sourceEnd: number = 0;
  /** How much is taken at a time. It starts small, since the next `unput` ends the window. */
  portion: number = 64;

  pieceOf(chunk: string): YYPiece {
    this.sourceEnd += chunk.length;
    return { text: chunk, offset: this.sourceEnd - chunk.length, isPushed: false };
  }

  /** Notes that a piece will be joined to the window, and gives its text. */
  admit({ text, offset, isPushed }: YYPiece): string {
    const { marks, end } = this;
    const goesOn = end > 0 && marks[marks.length - 1]!.isPushed === isPushed;
    if (!goesOn || this.offsetAt(end) !== offset) marks.push({ index: end, offset, isPushed });
    this.end += text.length;
    return text;
  }

  /** Pushed text comes with what follows it, where its last match will end. */
  readAgain(): string {
    const { isPushed } = this.unread[this.unread.length - 1]!;
    const text = this.readPiece();
    return isPushed && this.unread.length > 0 ? text + this.readPiece() : text;
  }

  readPiece(): string {
    let piece = this.unread.pop()!;
    if (piece.text.length > 2 * this.portion) {
      const cut = this.portion + (piece.text.codePointAt(this.portion - 1)! > 0xffff ? 1 : 0);
      this.unread.push(yycutPiece(piece, cut));
      piece = yycutPiece(piece, 0, cut);
      this.portion = Math.min(2 * this.portion, 65536);
    }
    this.unreadLineBreaks -= yypushedLineBreaks(piece);
    return this.admit(piece);
  }

  /** Ends the window. These pieces, in their order, are the next to be read. */
  putBefore(pieces: YYPiece[]): void {
    const { unread } = this;
    for (let at = pieces.length - 1; at >= 0; at--) {
      const piece = pieces[at]!;
      const next = unread.length > 0 ? unread[unread.length - 1] : undefined;
      const joins = next?.isPushed && piece.isPushed && next.offset === piece.offset;
      if (joins && next.text.length < 64) next.text = piece.text + next.text;
      else unread.push(piece);
      this.unreadLineBreaks += yypushedLineBreaks(piece);
    }
    this.marks = [];
    this.end = 0;
    this.portion = 64;
  }

  /** Forgets all that comes after an index of the window, which is at `offset`. */
  endAt(index: number, offset: number): void {
    this.marks = this.marks.filter((mark) => mark.index < index);
    this.end = index;
    this.unread = [];
    this.unreadLineBreaks = 0;
    this.sourceEnd = offset;
  }

  /** The window has lost so many units from its start. */
  drop(count: number): void {
    if (count === 0) return;
    const first = this.markAt(count);
    this.marks = this.marks.slice(first).map((mark) => ({ ...mark, index: mark.index - count }));
    this.end -= count;
  }

  markAt(index: number): number {
    let low = 0;
    for (let high = this.marks.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.marks[middle]!.index <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The offset of an index of the window. The end of a match belongs to the piece before it. */
  offsetAt(index: number, isEnd: boolean = false): number {
    const mark = this.marks[this.markAt(isEnd ? index - 1 : index)];
    if (!mark) return this.unread[this.unread.length - 1]?.offset ?? this.sourceEnd;
    return mark.isPushed ? mark.offset : mark.offset + index - mark.index;
  }

  /** Part of the window, in pieces. */
  piecesOf(window: string, from: number, to: number): YYPiece[] {
    const pieces: YYPiece[] = [];
    for (let at = this.markAt(from); from < to; at++) {
      const end = Math.min(this.marks[at + 1]?.index ?? to, to);
      const { isPushed } = this.marks[at]!;
      pieces.push({ text: window.slice(from, end), offset: this.offsetAt(from), isPushed });
      from = end;
    }
    return pieces;
  }

  startsWithLineBreak(): boolean {
    return this.unread[this.unread.length - 1]?.text[0] === "\n";
  }

  /** As in flex, `yylineno` goes back for each line break that is pushed, until it is read. */
  lineBreaksAfter(window: string, index: number): number {
    const pieces = this.piecesOf(window, index, window.length);
    return pieces.reduce((sum, piece) => sum + yypushedLineBreaks(piece), this.unreadLineBreaks);
  }
}
