/** Lines and columns count from 1, in UTF-16 units. `last_column` and `end` are one past the end. */
export interface Location {
  first_line: number;
  first_column: number;
  last_line: number;
  last_column: number;
  start: number;
  end: number;
  /** Present when the scanner reads several named files. */
  filename?: string | undefined;
}

export type YYLTYPE = Location;

export function yystartOfInput(): Location {
  return { first_line: 1, first_column: 1, last_line: 1, last_column: 1, start: 0, end: 0 };
}

/** From the start of one location to the end of another, or to that start if it is later. */
export function yystretch(from: Location, { last_line, last_column, end }: Location): Location {
  if (end >= from.start) return { ...from, last_line, last_column, end };
  return { ...from, last_line: from.first_line, last_column: from.first_column, end: from.start };
}
