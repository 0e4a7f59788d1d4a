import { findForms, form, type Idiom } from "./forms.ts";
import type { Piece } from "@tsbison/actions";
import { textOf } from "@tsbison/core";

const TEXT = String.raw`\byytext`;
const CALL = String.raw`\b(?:yy)?input\(\)\)? ?`;
/** A variable that is given the result of `input()`. */
const HOLDER = /\b(\w+)(?:: ?\w+)? ?= ?(?:yy)?input\(\)(?![.[])/g;

/** C's ways with characters and strings, which are valid TypeScript that does something else. */
const FORMS = [
  form(
    "changing a character of yytext",
    String.raw`${TEXT}\[[^\]\n]{1,40}\] ?=(?!=)`,
    () => "a string cannot be changed; take a part of it, as in yytext.slice(0, -1)",
  ),
  form(
    "adding to yytext to skip characters",
    String.raw`(?<!\+ ?)${TEXT} ?\+ ?(?<count>\d+)\b`,
    ({ count }) => ({ text: `yytext.slice(${count})` }),
  ),
  form(
    "arithmetic on characters",
    String.raw`(?<=[\w$)\]] ?)(?<!-)- ?"{3}(?![".])`,
    () =>
      'subtract their codes, as in yytext.charCodeAt(0) - "a".charCodeAt(0), or call Number(yytext)',
  ),
];

export function findCStrings(piece: Piece): Idiom[] {
  const holders = [...textOf(piece.span).matchAll(HOLDER)].map(
    ([, name]) => String.raw`\b${name} ?`,
  );
  const comparison = form(
    "comparing input() with a number",
    String.raw`(?<!\.)(?:${[CALL, ...holders].join("|")})(?:[!=]==?|<=?|>=?) ?-?[01]\b`,
    () => 'input() gives a string of one character, and "" at the end: compare it with ""',
  );
  return findForms([...FORMS, comparison], piece, () => "");
}
