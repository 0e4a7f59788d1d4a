import { generate } from "@tsbison/compiler";
import { positionAt } from "@tsbison/core";
import { edited } from "./fixes.ts";
import { draw, optionsOf, type Texts } from "./load.ts";

/** Stands in a file just before the text at which the diagnostic must point. */
const MARK = "⚑";

/** The files, then the `-W` name or "error", then phrases that the drawn diagnostic must hold. */
export type Mistake = [name: string, texts: Texts, kind: string, ...phrases: string[]];

/** A scanner of these rules. */
export const lex = (rules: string, definitions = "") => ({ scanner: sections(definitions, rules) });
/** A grammar of these rules. */
export const yacc = (rules: string, declarations = "") => ({
  grammar: sections(declarations, rules),
});

function sections(first: string, rules: string) {
  return `${first}${first && "\n"}%%\n${rules}\n`;
}

/**
 * Each mistake gets a diagnostic at its mark, with a note or a fix. Making the fix's edits takes
 * that diagnostic away, and so does turning a warning off.
 */
export function testMistakes(mistakes: Mistake[]) {
  test.each(mistakes)("%s", (_, marked, kind, ...phrases) => {
    const options = optionsOf(marked);
    const files = [options.grammar, options.scanner].filter((file) => file !== undefined);
    const file = files.find(({ text }) => text.includes(MARK));
    const { line, column } = positionAt(file, file.text.indexOf(MARK));
    file.text = file.text.replace(MARK, "");

    const find = (more = {}) =>
      generate({ ...options, ...more, sourceMaps: false }).diagnostics.filter(
        ({ category = "error" }) => category === kind,
      );
    const all = find();
    expect(draw(options, all)).toContain(`${file.name}:${line}:${column}: `);
    const found = all.find((each) => each.line === line && each.column === column);
    for (const phrase of phrases) expect(draw(options, [found])).toContain(phrase);
    expect(found.fix ?? found.notes[0]).toBeDefined();

    if (kind !== "error") expect(find({ warnings: [`no-${kind}`] })).toEqual([]);
    if (!found.fix?.edits.length) return;
    const count = (list) => list.filter(({ message }) => message === found.message).length;
    for (const each of files) each.text = edited({ ...each }, found.fix.edits);
    expect(count(find())).toBeLessThan(count(all));
  });
}
