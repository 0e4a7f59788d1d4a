export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A range of a file in UTF-16 units; `end` is one past the last. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function spanOf(file: SourceFile, start: number, end: number = start): Span {
  return { file, start, end };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStartsOf(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) {
      starts.push(at + 1);
    }
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStartsOf(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

export function offsetAt(file: SourceFile, { line, column }: Position): number {
  const lineStart = lineStartsOf(file)[line - 1] ?? file.text.length;
  return Math.min(lineStart + column - 1, file.text.length);
}

/** The text of a line, without its line break. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStartsOf(file);
  return file.text.slice(starts[line - 1], line < starts.length ? starts[line] - 1 : undefined);
}

/** Every reader sees text with no byte-order mark and with `\n` as its only line break. */
export function normalizeSource({ name, text }: SourceFile): SourceFile {
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r+\n?/g, asLineFeeds) };
}

function asLineFeeds(lineBreak: string): string {
  return lineBreak.endsWith("\n") ? "\n" : "\n".repeat(lineBreak.length);
}
