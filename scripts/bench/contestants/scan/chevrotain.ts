import { Lexer } from "chevrotain";
import type { Tally } from "../../harness/answers.ts";
import { allTokens, Name } from "../chevrotain-tokens.ts";

const lexer = new Lexer(allTokens, {
  ensureOptimizations: true,
  positionTracking: "onlyOffset",
  skipValidations: true,
});

export function parse(text: string): Tally {
  const { tokens } = lexer.tokenize(text);
  let names = 0;
  let characters = 0;
  for (const { tokenType, image } of tokens) {
    if (tokenType === Name) names++;
    characters += image.length;
  }
  return { tokens: tokens.length, names, characters };
}
