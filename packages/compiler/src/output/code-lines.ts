/** Counted from 0, as in a source map. */
export interface CodePlace {
  readonly line: number;
  readonly column: number;
}

/** The lines of JavaScript as engines and tools count them: U+2028 ends one, even in a string. */
export class CodeLines {
  readonly starts = [0];

  constructor(text: string) {
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  placeOf(offset: number): CodePlace {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - this.starts[low] };
  }

  offsetOf({ line, column }: CodePlace): number {
    return this.starts[Math.min(line, this.starts.length - 1)] + column;
  }
}
