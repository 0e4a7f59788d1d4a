import moo from "moo";
import type { Tally } from "../../harness/answers.ts";
import { KEYWORDS, OPERATORS, PATTERNS } from "../vocabulary.ts";

const ownTypes = (texts: string[]) => Object.fromEntries(texts.map((text) => [`'${text}'`, text]));

// As moo's README advises: keywords through `moo.keywords`, and newlines in a token of their own.
// The newline takes the indentation with it, which saves a token on each line.
const lexer = moo.compile({
  skipped: [
    { match: /[ \t]+/ },
    { match: /\n[ \t]*/, lineBreaks: true },
    { match: PATTERNS.lineComment },
    { match: PATTERNS.comment, lineBreaks: true },
  ],
  name: { match: PATTERNS.name, type: moo.keywords(ownTypes(KEYWORDS)) },
  number: PATTERNS.number,
  string: PATTERNS.string,
  ...ownTypes(OPERATORS),
});

export function parse(text: string): Tally {
  const tally = { tokens: 0, names: 0, characters: 0 };
  lexer.reset(text);
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.type === "skipped") continue;
    tally.tokens++;
    if (token.type === "name") tally.names++;
    tally.characters += token.text.length;
  }
  return tally;
}
