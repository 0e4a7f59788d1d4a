import { displayWidth } from "@tsbison/core";

/** A line as a terminal should show it, and the cells that a range of it takes up there. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

const TAB_STOP = 8;
/** A longer line is shown through a window of this many UTF-16 units. */
const WINDOW = 120;
const WINDOW_LEAD = 40;
const ELLIPSIS = "...";

/** Spells out what would move the cursor, reorder the text or not show at all. Keeps line breaks. */
export function harmless(text: string): string {
  return text.replace(/[^\n\t -~]/gu, (character) => {
    if (!/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(character)) return character;
    return `<U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}>`;
  });
}

/** `start` and `end` are offsets into `line`. */
export function excerptOf(line: string, start: number, end: number): Excerpt {
  const wanted = Math.min(end, start + WINDOW_LEAD) <= WINDOW ? 0 : start - WINDOW_LEAD;
  const from = boundary(line, Math.max(0, Math.min(wanted, line.length - WINDOW)));
  const to = boundary(line, from + WINDOW);
  let text = from > 0 ? ELLIPSIS : "";
  let cells = text.length;
  let indent = cells;
  let marked = cells;
  let offset = from;
  for (const character of line.slice(from, to)) {
    const shown =
      character === "\t" ? " ".repeat(TAB_STOP - (cells % TAB_STOP)) : harmless(character);
    text += shown;
    cells += displayWidth(shown);
    if (offset < start) indent = cells;
    if (offset < end) marked = cells;
    offset += character.length;
  }
  if (to < line.length) text += ELLIPSIS;
  return { text, indent, width: Math.max(1, marked - indent) };
}

/** The nearest offset that does not split a surrogate pair. */
function boundary(line: string, offset: number): number {
  return (line.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
}
