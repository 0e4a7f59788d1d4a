import type { Random } from "../support/random.ts";
import { flawOf, outline } from "./documents.ts";

/**
 * Edits a document, or one of its forebears, again and again, and holds each to a fresh one.
 * `fine` has tiny chunks, and so a seam at nearly every token, where `usual` has next to none.
 */
export function expectEditsAsFresh(
  random: Random,
  { fine, usual },
  first: string,
  insertion: () => string,
) {
  const history = [fine.createDocument(first)];
  const outlines = [outline(history[0])];
  for (let step = 0; step < 12; step++) {
    const older = history[random.chance(0.7) ? step : random.between(0, step)];
    const { text } = older;
    const start = random.between(0, text.length);
    const end = Math.min(start + random.pick([0, 0, 1, 1, 3, 30]), text.length);
    const insert = insertion();
    const edited = older.edit(start, end, insert);
    const fresh = usual.createDocument(text.slice(0, start) + insert + text.slice(end));
    const label = `${JSON.stringify([text, start, end, insert])}\n`;
    expect(label + flawOf(edited)).toBe(`${label}undefined`);
    outlines.push(outline(edited));
    expect(label + outlines.at(-1)).toBe(label + outline(fresh));
    history.push(edited);
  }
  expect(history.map(outline)).toEqual(outlines);
}
