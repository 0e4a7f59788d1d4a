import type { Random } from "../../../tests/support/random.ts";

const WORDS = `true false null query mutation subscription fragment on extend schema scalar type
  interface implements union enum input directive repeatable FIELD name ! $ & ( ) ... : = @ [ ] { | }
  @d $v 0 -1.5e3 "s" """b""" {a} (a:1) {a:B}`.split(/\s+/);

const CHARACTERS = [
  ...'"""\\\\ \t\n\r,#.-+019eEu{}_x\'\0\uFEFF\u00A0é😀',
  ...String.raw`""" \""" \u00e9 \uD83D \uDE00 \uD83D\uDE00 \u{1F600} \u{D800} \u{110000} \u{000000041}`.split(
    " ",
  ),
  ...["\r\n", "\n\n  ", "\uD800", "\uDC00"],
];

/** One to three small changes: to whole words, or to the characters within them. */
export function mutate(text: string, random: Random): string {
  for (let count = random.pick([1, 1, 1, 2, 3]); count > 0; count--) {
    const isInWords = random.chance(0.6);
    const pieces = isInWords
      ? (text.match(/\s*(?:"""[^]*?"""|"[^"]*"|\w+|\.\.\.|\S)/g) ?? [])
      : text.split("");
    const at = random.between(0, pieces.length);
    const other = isInWords
      ? ` ${random.pick(random.chance(0.8) ? WORDS : pieces)} `
      : random.pick(CHARACTERS);
    const [removed, added] = random.pick([
      [1, 0],
      [0, 1],
      [1, 1],
      [1, 1],
      [random.between(2, 6), 0],
    ]);
    pieces.splice(at, removed, other.repeat(added));
    text = pieces.join("");
  }
  return text;
}
