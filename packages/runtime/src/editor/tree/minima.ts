/** Above any number that is looked for. */
export const YYNO_RANK = 0x7fffffff;

/** Finds the nearest of some numbers that is at most a limit: each cell has the lesser of two. */
export class YYMinima {
  readonly cells: Int32Array;
  /** Where the numbers themselves start: a power of two. */
  readonly size: number;

  constructor(numbers: ArrayLike<number>) {
    let size = 1;
    while (size < numbers.length) size *= 2;
    const cells = new Int32Array(2 * size).fill(YYNO_RANK);
    cells.set(numbers, size);
    for (let at = size - 1; at > 0; at--) cells[at] = Math.min(cells[2 * at]!, cells[2 * at + 1]!);
    this.cells = cells;
    this.size = size;
  }

  valueAt(index: number): number {
    return this.cells[this.size + index]!;
  }

  /** The nearest index from `from` on, in a direction of 1 or -1; or -1 if there is none. */
  find(from: number, direction: number, limit: number): number {
    const { cells, size } = this;
    if (from < 0 || from >= size) return -1;
    const farSide = direction > 0 ? 1 : 0;
    let at = size + from;
    while (cells[at]! > limit) {
      while (at > 1 && (at & 1) === farSide) at >>= 1;
      if (at === 1) return -1;
      at += direction;
    }
    while (at < size) {
      at = 2 * at + 1 - farSide;
      if (cells[at]! > limit) at += direction;
    }
    return at - size;
  }
}
