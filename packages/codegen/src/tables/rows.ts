import { commentText, type Code } from "../code.ts";
import { typedArray } from "./lists.ts";

const MOST_PRINTED_ROWS = 64;
const MOST_PRINTED_COLUMNS = 32;
const LONGEST_HEADING = 12;

/** Whether a table is small enough to be read beside a textbook. */
export function isPrintable(rowCount: number, columnCount: number): boolean {
  return rowCount <= MOST_PRINTED_ROWS && columnCount <= MOST_PRINTED_COLUMNS;
}

/** A table with a row for each state, under its columns' headings. */
export function rowsOf(rows: readonly Int32Array[], headings: readonly string[]): Code {
  const titles = headings.map((heading) => {
    const characters = [...commentText(heading)];
    const isLong = characters.length > LONGEST_HEADING;
    return isLong ? `${characters.slice(0, LONGEST_HEADING - 2).join("")}..` : characters.join("");
  });
  const widths = titles.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => String(row[column]).length)),
  );
  const line = (cells: readonly unknown[], separator: string): string =>
    cells.map((cell, column) => String(cell).padStart(widths[column])).join(separator);
  const lines = rows.map(
    (row, state) => `  /* ${String(state).padStart(2)} */ ${line([...row], ", ")},\n`,
  );
  return typedArray([`[\n  // state ${line(titles, "  ")}\n`, lines, "]"]);
}
