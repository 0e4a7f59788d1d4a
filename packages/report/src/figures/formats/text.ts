import { displayWidth } from "@tsbison/core";
import { groupBy } from "@tsbison/lalr";
import type { TreeNode } from "../layout/tree-layout.ts";
import type { Column, Graph, Table, Tree } from "../model.ts";
import { plain, type Text } from "../text.ts";
import { columnGroups, shownRows } from "./rows.ts";

const LINE_WIDTH = 88;
/** A longer cell pushes the rest of its row aside, rather than widen every row. */
const WIDEST_COLUMN = 200;
const GAP = "  ";

/** `check` is told how long the text is at least, long before its first line is ready. */
export function* tableAsText(table: Table, check: (length: number) => void): Generator<string> {
  const { columns } = table;
  const heading = columns.map((column) => plain(column.heading));
  const widths = heading.map(displayWidth);
  // The rows are made twice, rather than kept.
  let length = 0;
  for (const row of shownRows(table)) {
    row.forEach((cell, at) => {
      const width = displayWidth(plain(cell));
      widths[at] = Math.max(widths[at], Math.min(width, WIDEST_COLUMN));
      length += width;
    });
    check(length);
  }
  const groups = columnGroups(columns);
  const spanOf = (members: readonly number[]): number =>
    members.reduce((sum, at) => sum + widths[at] + GAP.length, -GAP.length);
  for (const [title = "", members] of groups) {
    widths[members.at(-1)!] += Math.max(0, title.length - spanOf(members));
  }
  const startsGroup = new Set(groups.slice(1).map(([, [first]]) => first));
  const lineOf = (cells: readonly string[]): string =>
    cells
      .map(
        (cell, at) =>
          (startsGroup.has(at) ? `|${GAP}` : "") + padded(cell, widths[at], columns[at]),
      )
      .join(GAP)
      .trimEnd();
  if (groups.length > 0) {
    const titles = groups.map(([title = "", members]) => title.padEnd(spanOf(members)));
    yield titles.join(`${GAP}|${GAP}`).trimEnd();
  }
  yield lineOf(heading);
  yield lineOf(widths.map((width) => "-".repeat(width)));
  for (const row of shownRows(table)) yield lineOf(row.map(plain));
  yield* notesAsText(table.notes?.() ?? []);
}

function padded(text: string, width: number, { align }: Column): string {
  const room = " ".repeat(Math.max(0, width - displayWidth(text)));
  return align === "right" ? room + text : text + room;
}

function* notesAsText(notes: readonly Text[]): Generator<string> {
  if (notes.length > 0) yield "";
  for (const note of notes) yield* wrapped(note, "", "  ");
}

/** Breaks at blanks, but not at those between the symbols of a rule. */
export function wrapped(text: Text, indent = "", laterIndent = indent): string[] {
  const runs = [""];
  for (const piece of text) {
    const isProse = typeof piece === "string" && piece !== " " && piece !== " → ";
    const [first, ...others] = isProse ? piece.split(" ") : [plain([piece])];
    runs[runs.length - 1] += first;
    runs.push(...others);
  }
  const lines: string[] = [];
  for (const word of runs) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(indent + word);
    else if (displayWidth(`${last} ${word}`) > LINE_WIDTH) lines.push(laterIndent + word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

/** Each vertex, with what its box holds and its arrows below it. */
export function* graphAsText({ vertices, arrows, notes }: Graph): Generator<string> {
  const arrowsFrom = groupBy(arrows, ({ from }) => from);
  const names = new Map(vertices.map(({ id, name }) => [id, name]));
  for (const { id, name, lines, remark, isStart, isAccepting } of vertices) {
    const facts = [isStart && "start", isAccepting && "accepting", remark].filter(Boolean);
    if (lines && id !== vertices[0].id) yield "";
    yield facts.length > 0 ? `${name}  (${facts.join(", ")})` : name;
    for (const line of lines ?? []) yield `  ${line}`;
    for (const { label, to } of arrowsFrom.get(id) ?? [])
      yield `  on ${label} go to ${names.get(to)}`;
  }
  yield* notesAsText(notes?.() ?? []);
}

export function* treeAsText({ roots }: Tree): Generator<string> {
  const waiting: [node: TreeNode, own: string, below: string][] = [];
  for (const root of roots.toReversed()) waiting.push([root, "", ""]);
  for (let next; (next = waiting.pop());) {
    const [{ label, detail, children }, own, below] = next;
    yield own + (detail === undefined ? label : `${label} "${detail}"`);
    children.toReversed().forEach((child, fromEnd) => {
      const [branch, trunk] = fromEnd === 0 ? ["└─ ", "   "] : ["├─ ", "│  "];
      waiting.push([child, below + branch, below + trunk]);
    });
  }
}
