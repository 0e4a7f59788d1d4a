/**
 * Fills a table from its text. Each row starts as one value or as a copy of an earlier row, and
 * then lists the runs of cells that differ. A number is any digits `]` to `~` and one of `#` to `[`.
 */
export function yyunpack<Table extends Int16Array | Uint16Array | Int32Array>(
  table: Table,
  width: number,
  text: string,
): Table {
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
    else table.fill(signed(next()), row, row + width);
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
