import { createToken, Lexer, type TokenType } from "chevrotain";
import { KEYWORDS, OPERATORS, PATTERNS, TAG_WORDS, TYPE_WORDS } from "./vocabulary.ts";

const MEMBERS = {
  TypeWord: TYPE_WORDS,
  TagWord: TAG_WORDS,
  Assigning: ["=", "+=", "-="],
  Equality: ["==", "!="],
  Relational: ["<", ">", "<=", ">="],
  Additive: ["+", "-"],
  Multiplicative: ["*", "/", "%"],
  Prefix: ["-", "!", "*", "&", "++", "sizeof"],
  Selecting: [".", "->"],
};

/** A category is cheaper to match than a choice among its tokens. */
export const categories = Object.fromEntries(
  Object.keys(MEMBERS).map((name) => [name, createToken({ name, pattern: Lexer.NA })]),
) as Record<keyof typeof MEMBERS, TokenType>;

export const Name = createToken({ name: "Name", pattern: PATTERNS.name });
export const NumberLiteral = createToken({ name: "Number", pattern: PATTERNS.number });
export const StringLiteral = createToken({ name: "String", pattern: PATTERNS.string });

function fixedToken(text: string): TokenType {
  const names = Object.keys(MEMBERS) as (keyof typeof MEMBERS)[];
  return createToken({
    name: `'${text}'`,
    pattern: text,
    categories: names
      .filter((name) => MEMBERS[name].includes(text))
      .map((name) => categories[name]),
    ...(KEYWORDS.includes(text) && { longer_alt: Name }),
  });
}

// `double` must be tried before `do`.
const texts = [...KEYWORDS.toSorted((a, b) => b.length - a.length), ...OPERATORS];

/** Keywords and operators, by their text. */
export const fixed = Object.fromEntries(texts.map((text) => [text, fixedToken(text)]));

export const allTokens = [
  ...(["blank", "comment", "lineComment"] as const).map((name) =>
    createToken({ name, pattern: PATTERNS[name], group: Lexer.SKIPPED }),
  ),
  ...Object.values(fixed),
  Name,
  NumberLiteral,
  StringLiteral,
  ...Object.values(categories),
];
