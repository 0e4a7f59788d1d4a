import { complementOf } from "../char-set.ts";
import type { CharSet } from "../model.ts";
import { rangesOf } from "./alphabet.ts";
import type { Alphabet, ClassId } from "./model.ts";

const MOST_RANGES_SHOWN = 16;
const ESCAPES = new Map(
  Object.entries({ "\n": "\\n", "\t": "\\t", "\r": "\\r", "\f": "\\f", "\v": "\\v", "\\": "\\\\" }),
);

/** A label in the notation of patterns: `a`, `[a-z_]`, `[^\n]`, or `.|\n` for every character. */
export function describeClasses(alphabet: Alphabet, classes: Iterable<ClassId>): string {
  const wanted = new Set(classes);
  const set = rangesOf(alphabet, (id) => wanted.has(id));
  return describeSet(set, alphabet);
}

export function describeSet(inside: CharSet, alphabet: Alphabet): string {
  const outside = complementOf(inside, alphabet.highest);
  if (outside.length === 0) return ".|\\n";
  const isOne = inside.length === 2 && inside[0] === inside[1];
  if (isOne && inside[0] !== 0x20) return spell(inside[0], alphabet);
  const isNegated = inside[0] === 0 && inside.at(-1) === alphabet.highest;
  return isNegated ? `[^${listRanges(outside, alphabet)}]` : `[${listRanges(inside, alphabet)}]`;
}

/** Text as a pattern would quote it. */
export function quoteText(text: string, alphabet: Alphabet): string {
  const spelled = Array.from(text, (character) => spell(character.codePointAt(0)!, alphabet, '"'));
  return `"${spelled.join("")}"`;
}

function listRanges(set: CharSet, alphabet: Alphabet): string {
  let list = "";
  for (let at = 0; at < set.length; at += 2) {
    if (at === 2 * MOST_RANGES_SHOWN) return `${list}…`;
    const width = set[at + 1] - set[at];
    const member = (offset: number): string => spell(set[at] + offset, alphabet, "[]^-");
    // Nobody knows by heart what lies between two signs, as in `(-+`.
    const isListed =
      width < 2 || (width < 8 && /[!-/:-@[-`{-~]/.test(String.fromCodePoint(set[at])));
    if (isListed) for (let offset = 0; offset <= width; offset++) list += member(offset);
    else list += `${member(0)}-${member(width)}`;
  }
  return list;
}

function spell(code: number, { highest }: Alphabet, special = ""): string {
  const character = String.fromCodePoint(code);
  if (special.includes(character)) return `\\${character}`;
  const isVisible =
    code < 0x80
      ? code >= 0x20 && code < 0x7f
      : highest > 0xff && /[\p{L}\p{N}\p{P}\p{S}]/u.test(character);
  const hex = code.toString(16).toUpperCase();
  const byNumber = code > 0xff ? `\\u{${hex}}` : `\\x${hex.padStart(2, "0")}`;
  return ESCAPES.get(character) ?? (isVisible ? character : byNumber);
}
