import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { flawOf, loadEditor, outline } from "./documents.ts";
import { LANGUAGES } from "./languages.ts";

const SEEDS = caseCount({ quick: 1, long: 30 }, "EDITOR_CASES");

describe.each(Object.entries(LANGUAGES))("with %s", (_, language) => {
  const { grammar, scanner, sentences, bits, around = ["", ""] } = language;

  test("the leaves join to any text, and edits give what a fresh document does", () => {
    // Tiny chunks put a seam at nearly every token; the fresh document has next to none.
    const [fine, usual] = [loadEditor({ grammar, scanner }, 6), loadEditor({ grammar, scanner })];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const random = createRandom(seed);
      const some = (pieces, most) => random.times(0, most, () => random.pick(pieces)).join("");
      let text = seed % 4 === 2 ? some(bits, 30) : around.join(some(sentences, 14));
      const history = [fine.createDocument(text)];
      const outlines = [outline(history[0])];
      for (let step = 0; step < 12; step++) {
        const from = random.chance(0.7) ? step : random.between(0, step);
        ({ text } = history[from]);
        const start = random.between(0, text.length);
        const end = Math.min(start + random.pick([0, 0, 1, 1, 3, 30]), text.length);
        const insert = random.chance(0.8) ? some(bits, 2) : some(sentences, 2);
        const edited = history[from].edit(start, end, insert);
        const fresh = usual.createDocument(text.slice(0, start) + insert + text.slice(end));
        const label = `seed ${seed}: ${JSON.stringify([text, start, end, insert])}\n`;
        expect(label + flawOf(edited)).toBe(`${label}undefined`);
        outlines.push(outline(edited));
        expect(label + outlines.at(-1)).toBe(label + outline(fresh));
        history.push(edited);
      }
      expect(history.map(outline)).toEqual(outlines);
    }
  });
});
