import { code, data, join, type Code } from "../code.ts";
import { valueUnit, type Unit } from "../link/units.ts";
import { packRows } from "./pack.ts";

/** A list short enough to read is written out. */
const LONGEST_PLAIN_LIST = 100;
/** Wide cells are quicker to read, so long as the table stays in the processor's nearest cache. */
const MOST_WIDE_CELLS = 4096;

export function listUnit(name: string, values: () => ArrayLike<number>, comment: string): Unit {
  return valueUnit(
    name,
    () => {
      const list = Int32Array.from(values());
      if (list.length > LONGEST_PLAIN_LIST) return packed(name, [list]);
      const type = arrayTypeOf([list]);
      return code`const ${name}: ${type} = new ${type}(${arrayOf([...list].map(String))});`;
    },
    comment,
  );
}

export function tableUnit(name: string, rows: () => readonly Int32Array[], comment: string): Unit {
  return valueUnit(name, () => packed(name, rows()), comment);
}

export function numberUnit(name: string, value: number, comment?: string): Unit {
  return valueUnit(name, () => `const ${name}: number = ${value};`, comment);
}

/** An array literal of items that hold no names, wrapped at the usual width. */
export function arrayOf(items: readonly (string | { text: string })[]): Code {
  const texts = items.map((item) => (typeof item === "string" ? item : item.text));
  if (texts.length < 20 && texts.join(", ").length < 48) return data(`[${texts.join(", ")}]`);
  const lines = [""];
  for (const text of texts) {
    if (lines.at(-1) && lines.at(-1)!.length + text.length > 96) lines.push("");
    lines[lines.length - 1] += ` ${text},`;
  }
  return code`[\n ${join(lines.map(data), "\n ")}\n]`;
}

function packed(name: string, rows: readonly Int32Array[]): Code {
  const width = rows[0]?.length ?? 0;
  const type = arrayTypeOf(rows);
  const table = `new ${type}(${rows.length * width})`;
  return code`const ${name}: ${type} = yyunpack(${table}, ${width}, ${data(`"${packRows(rows)}"`)});`;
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
