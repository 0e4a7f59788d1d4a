import { CONTROL_WORDS, TAG_WORDS, TYPE_WORDS } from "../vocabulary.ts";

const kinds = new Map([
  ...TYPE_WORDS.map((word) => [word, "TYPE_WORD"] as const),
  ...TAG_WORDS.map((word) => [word, "TAG_WORD"] as const),
  ...CONTROL_WORDS.map((word) => [word, word] as const),
]);

/** Jison's scanner tries its rules one by one, so a look-up beats a rule for each keyword. */
export function kindOf(word: string): string {
  return kinds.get(word) ?? "NAME";
}
