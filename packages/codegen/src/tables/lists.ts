// Lists of numbers as code: written out while they can be read, and packed beyond that.
import { code, global, join, labelled, unit, type Code } from "../code.ts";
import { packRows } from "./pack.ts";

const LONGEST_PLAIN_LIST = 128;
/** Wide cells are quicker to read, so long as the table stays in the processor's nearest cache. */
const MOST_WIDE_CELLS = 4096;

export function listOf(values: ArrayLike<number>): Code {
  const list = Int32Array.from(values);
  if (list.length > LONGEST_PLAIN_LIST) return packed([list]);
  return typedArray(arrayOf([...list].map(String)));
}

export function typedArray(array: Code): Code {
  return code`new ${global("Int32Array")}(${array})`;
}

/** A list in which most cells are alike. `labelOf` says what another cell stands for. */
export function sparseListOf(
  values: ArrayLike<number>,
  others: number,
  labelOf: (index: number) => string,
): Code {
  const list = Int32Array.from(values);
  const indexes = [...list.keys()].filter((index) => list[index] !== others);
  if (indexes.length > LONGEST_PLAIN_LIST / 2) return packed([list]);
  const cells = indexes.map((index) => `${index}: ${labelled(list[index], labelOf(index))}`);
  return code`${unit("shared/yysparse")}(${list.length}, ${others}, {${wrapped(cells)}})`;
}

/** An array literal, wrapped at the usual width. */
export function arrayOf(items: readonly string[]): Code {
  const isShort = items.length < 20 && items.join(", ").length < 48;
  return isShort ? `[${items.join(", ")}]` : code`[${wrapped(items)}]`;
}

function wrapped(items: readonly string[]): Code {
  if (items.length === 0) return "";
  const lines = [""];
  for (const item of items) {
    if (lines.at(-1) && lines.at(-1)!.length + item.length > 96) lines.push("");
    lines[lines.length - 1] += ` ${item},`;
  }
  return code`\n ${join(lines, "\n ")}\n`;
}

export function packed(rows: readonly Int32Array[]): Code {
  const width = rows[0]?.length ?? 0;
  const table = code`new ${global(arrayTypeOf(rows))}(${rows.length * width})`;
  return code`${unit("shared/yyunpack")}(${table}, ${width}, "${packRows(rows)}")`;
}

function arrayTypeOf(rows: readonly Int32Array[]): string {
  if (rows.length * (rows[0]?.length ?? 0) <= MOST_WIDE_CELLS) return "Int32Array";
  let lowest = 0;
  let highest = 0;
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) {
      if (row[at] < lowest) lowest = row[at];
      else if (row[at] > highest) highest = row[at];
    }
  }
  if (lowest >= -0x8000 && highest < 0x8000) return "Int16Array";
  return lowest >= 0 && highest <= 0xffff ? "Uint16Array" : "Int32Array";
}
