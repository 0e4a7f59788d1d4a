import { exampleOf, type Example, type Sentences } from "../sentences.ts";
import type { Ll1Conflict } from "./ll1-conflicts.ts";

/** For each rule of the pair, an input that needs it. They agree up to the token after the dot. */
export function ll1Examples(
  sentences: Sentences,
  { nonterminal, tokens: [token], pair }: Ll1Conflict,
): Example[] {
  const mustFollow = pair.some(({ begins }) => !begins);
  const context = sentences.around(nonterminal, mustFollow ? token : undefined);
  const examples = pair.map(({ rule, begins }) => {
    const own = begins ? sentences.startingWith(rule.rhs, token) : [];
    return context && own && exampleOf(context[0], [...own, ...context[1]]);
  });
  return examples.every((example) => example !== undefined) ? examples : [];
}
