import type { Table } from "../model.ts";
import { plain, type Text } from "../text.ts";
import { shownRows } from "./rows.ts";

const RULES = { left: "---", center: ":-:", right: "--:" };

/** Also `$` and `:`, which start mathematics and emoji on some sites. */
function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&$^]|:(?=\S)/g, "\\$&");
}

function inline(text: Text): string {
  return escaped(plain(text));
}

export function* tableAsMarkdown(table: Table): Generator<string> {
  const lineOf = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  yield lineOf(table.columns.map(({ heading }) => inline(heading)));
  yield lineOf(table.columns.map(({ align }) => RULES[align ?? "left"]));
  for (const row of shownRows(table)) yield lineOf(row.map(inline));
  for (const note of table.notes?.() ?? []) yield* ["", inline(note)];
}
