/** Numbers, in cells as narrow as they allow. A table of rows holds one row after another. */
export type YYTable = Int16Array | Uint16Array | Int32Array;

/**
 * Fills a table from its text. Each row starts as one value or as a copy of an earlier row, and
 * then lists the runs of cells that differ. A number is any digits `]` to `~` and one of `#` to `[`.
 */
export function yyunpack(table: YYTable, width: number, text: string): YYTable {
  let at = 0;
  const next = (): number => {
    for (let number = 0; ;) {
      const digit = text.charCodeAt(at++);
      if (digit < 92) return number * 57 + digit - 35;
      number = number * 34 + digit - 93;
    }
  };
  const signed = (number: number): number => (number >> 1) ^ -(number & 1);
  for (let row = 0; row < table.length; row += width) {
    const earlier = row - next() * width;
    if (earlier < row) table.copyWithin(row, earlier, earlier + width);
    else {
      // A page of zeros that is never written costs no memory.
      const common = signed(next());
      if (common !== 0) table.fill(common, row, row + width);
    }
    for (let runs = next(), cell = row; runs > 0; runs--) {
      const gap = next();
      const value = signed(next());
      cell += gap >> 1;
      if (gap & 1) table.fill(value, cell, (cell += next()));
      else table[cell++] = value;
    }
  }
  return table;
}

/** A table that holds `others` in all but the cells that are listed. */
export function yysparse(size: number, others: number, cells: Record<number, number>): YYTable {
  return Object.assign(new Int32Array(size).fill(others), cells);
}
