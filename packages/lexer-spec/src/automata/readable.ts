import type { CharSet } from "../model.ts";
import { classOf } from "./alphabet.ts";
import type { Alphabet, ClassId } from "./model.ts";

/** The characters that examples are made of, best first. */
const FAVORITES = Array.from(
  "xabcdefghijklmnopqrstuvwyz1234567890XABCDEFGHIJKLMNOPQRSTUVWYZ" +
    "@#?!+-*/=<>_.,;:$%&|^~()[]{}'\"`\\ \téπ中\n",
  (character) => character.codePointAt(0)!,
);

/** The character of the set that reads best in an example. */
export function readableMember(set: CharSet): number | undefined {
  const isMember = (code: number): boolean =>
    set.some((first, at) => at % 2 === 0 && first <= code && code <= set[at + 1]);
  return FAVORITES.find(isMember) ?? set[0];
}

/** One character of each class, with the classes that read best first. */
export function readableClasses(alphabet: Alphabet): Map<ClassId, string> {
  const examples = new Map<ClassId, string>();
  for (const code of [...FAVORITES, ...alphabet.rangeStarts]) {
    if (code > alphabet.highest) continue;
    const id = classOf(alphabet, code);
    if (!examples.has(id)) examples.set(id, String.fromCodePoint(code));
  }
  return examples;
}
