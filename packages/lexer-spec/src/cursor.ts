import { spanOf, type SourceFile, type Span } from "@tsbison/core";

/** A place in a file that moves forward as text is read. Its patterns must be sticky. */
export class Cursor {
  readonly file: SourceFile;
  readonly text: string;
  at: number;

  constructor(file: SourceFile, at: number = 0) {
    this.file = file;
    this.text = file.text;
    this.at = at;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Where the current line's break is, or the end of the text. */
  get lineEnd(): number {
    const end = this.text.indexOf("\n", this.at);
    return end < 0 ? this.text.length : end;
  }

  isAt(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  /** Moves past the text, if it is next. */
  skip(text: string): boolean {
    const isNext = this.isAt(text);
    if (isNext) this.at += text.length;
    return isNext;
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  takeSpan(pattern: RegExp): Span | undefined {
    const start = this.at;
    return this.take(pattern) ? this.spanFrom(start) : undefined;
  }

  /** Moves to the end of the line, and gives what was passed without the blanks at its end. */
  takeRestOfLine(): Span {
    const start = this.at;
    this.at = this.lineEnd;
    return trimEnd(this.spanFrom(start));
  }

  spanFrom(start: number): Span {
    return spanOf(this.file, start, this.at);
  }

  spanAhead(length: number): Span {
    return spanOf(this.file, this.at, Math.min(this.at + length, this.text.length));
  }
}

export function trimEnd({ file, start, end }: Span): Span {
  return spanOf(file, start, start + file.text.slice(start, end).trimEnd().length);
}

/** From the start of one span to the end of another; the first alone if they are out of order. */
export function joinSpans(first: Span, last: Span): Span {
  return spanOf(first.file, first.start, Math.max(first.end, last.end));
}

/** The part of a span that begins `offset` into it. */
export function partOf(span: Span, offset: number, length: number): Span {
  return spanOf(span.file, span.start + offset, span.start + offset + length);
}
