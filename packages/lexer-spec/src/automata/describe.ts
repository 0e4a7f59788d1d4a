import { complementOf } from "../char-set.ts";
import type { CharSet } from "../model.ts";
import { rangesOf } from "./alphabet.ts";
import type { Alphabet, ClassId } from "./model.ts";

type Extent = Pick<Alphabet, "highest">;

const MOST_RANGES_SHOWN = 16;
const KIND_EDGES = Array.from("0:A[a{", (character) => character.charCodeAt(0));
const ESCAPES = new Map(
  Object.entries({ "\n": "\\n", "\t": "\\t", "\r": "\\r", "\f": "\\f", "\v": "\\v", "\\": "\\\\" }),
);

/** A label in the notation of patterns: `a`, `[a-z_]`, `[^\n]`, or `.|\n` for every character. */
export function describeClasses(alphabet: Alphabet, classes: Iterable<ClassId>): string {
  const wanted = new Set(classes);
  const set = rangesOf(alphabet, (id) => wanted.has(id));
  return describeSet(set, alphabet);
}

export function describeSet(inside: CharSet, alphabet: Extent): string {
  const outside = complementOf(inside, alphabet.highest);
  if (outside.length === 0) return ".|\\n";
  const isOne = inside.length === 2 && inside[0] === inside[1];
  if (isOne && inside[0] !== 0x20) return spell(inside[0], alphabet);
  const isNegated = inside[0] === 0 && inside.at(-1) === alphabet.highest;
  return isNegated ? `[^${listRanges(outside, alphabet)}]` : `[${listRanges(inside, alphabet)}]`;
}

/** Text as a pattern would quote it. */
export function quoteText(text: string, alphabet: Extent): string {
  const spelled = Array.from(text, (character) => spell(character.codePointAt(0)!, alphabet, '"'));
  return `"${spelled.join("")}"`;
}

function listRanges(set: CharSet, alphabet: Extent): string {
  let list = "";
  for (let at = 0; at < set.length; at += 2) {
    if (at === 2 * MOST_RANGES_SHOWN) return `${list}…`;
    list += listRange(set[at], set[at + 1], alphabet);
  }
  return list;
}

/** Nobody knows by heart what lies within `(-+` or `.-9`, so signs are split off and listed. */
function listRange(first: number, last: number, alphabet: Extent): string {
  const edge = KIND_EDGES.find((code) => first < code && code <= last && last < 0x7f);
  if (edge) return listRange(first, edge - 1, alphabet) + listRange(edge, last, alphabet);
  const member = (code: number): string => spell(code, alphabet, "[]^-");
  const isSign = /[!-/:-@[-`{-~]/.test(String.fromCodePoint(first));
  if (last - first >= (isSign ? 8 : 2)) return `${member(first)}-${member(last)}`;
  return Array.from({ length: last - first + 1 }, (_, offset) => member(first + offset)).join("");
}

function spell(code: number, { highest }: Extent, special = ""): string {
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
