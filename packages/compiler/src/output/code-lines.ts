/** Counted from 0, as in a source map. */
export interface CodePlace {
  readonly line: number;
  readonly column: number;
}

const RARE_BREAKS = ["\r", "\u2028", "\u2029"];

/** The lines of JavaScript as engines and tools count them: U+2028 ends one, even in a string. */
export class CodeLines {
  readonly starts = [0];

  constructor(text: string) {
    const { starts } = this;
    const plain = RARE_BREAKS.some((each) => text.includes(each))
      ? text.replace(/\r(?!\n)|[\u2028\u2029]/g, "\n")
      : text;
    for (let at = 0; (at = plain.indexOf("\n", at) + 1) > 0;) starts.push(at);
  }

  placeOf(offset: number): CodePlace {
    let low = 0;
    let high = this.starts.length - 1;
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
