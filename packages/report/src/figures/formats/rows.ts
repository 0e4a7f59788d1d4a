import { groupBy } from "@tsbison/lalr";
import type { Column, Table } from "../model.ts";
import { plain, type Text } from "../text.ts";

export function* allRows(table: Table): Generator<readonly Text[]> {
  for (let index = 0; index < table.rowCount; index++) yield table.row(index);
}

/** For a reader: in a grouped table, only a group's first row has its first cell. */
export function* shownRows(table: Table): Generator<readonly Text[]> {
  let group: string | undefined;
  for (const row of allRows(table)) {
    const previous = group;
    group = plain(row[0]);
    yield table.isGrouped && group === previous ? row.with(0, []) : row;
  }
}

/** The columns that share a heading, by their positions. Empty if none has one. */
export function columnGroups(columns: readonly Column[]): [string | undefined, number[]][] {
  const groups = [...groupBy(columns.keys(), (at) => columns[at].group)];
  return groups.some(([title]) => title !== undefined) ? groups : [];
}
