// The two formats for programs. They hold the table's cells, and no notes.
import type { Table } from "../model.ts";
import { allRows } from "./rows.ts";
import { plain } from "../text.ts";

function* plainRows(table: Table): Generator<string[]> {
  yield table.columns.map(({ heading }) => plain(heading));
  for (const row of allRows(table)) yield row.map(plain);
}

/** A spreadsheet takes a cell that starts with one of `= + - @` for a formula, even in quotes. */
function csvField(text: string): string {
  const inert = text.replace(/^\s*[=+\-@]\S*/, "'$&'");
  return /[",;]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function* tableAsCsv(table: Table): Generator<string> {
  for (const row of table.asCsv?.() ?? plainRows(table)) yield row.map(csvField).join(",");
}

/** One line for each row or member. */
export function* tableAsJson(table: Table): Generator<string> {
  const value = table.asJson?.() ?? plainRows(table);
  const isList = Symbol.iterator in value;
  const members = isList ? value : Object.entries(value);
  let previous: string | undefined;
  yield isList ? "[" : "{";
  for (const member of members as Iterable<[string, unknown]>) {
    if (previous !== undefined) yield `  ${previous},`;
    previous = isList
      ? JSON.stringify(member)
      : member.map((part) => JSON.stringify(part)).join(": ");
  }
  if (previous !== undefined) yield `  ${previous}`;
  yield isList ? "]" : "}";
}
