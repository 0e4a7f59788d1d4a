import { END_OF_INPUT, type SymbolId } from "@tsbison/grammar";
import type { GrammarFacts } from "./search/grammar-facts.ts";

/** A nonterminal with no sentence this short is written by its name. */
const LONGEST_SENTENCE = 40;
/** A token with no text, such as `error`, is written by its name, and only as a last resort. */
const UNWRITTEN_COST = LONGEST_SENTENCE + 1;

/** For each symbol, the texts of the tokens of its shortest sentence. */
export function shortestSentences(
  facts: GrammarFacts,
  sampleText: (token: SymbolId) => string | undefined,
): (readonly string[])[] {
  const { symbols } = facts.grammar;
  const sentences = symbols.map(({ name }) => [name]);
  const costs = symbols.map(() => Infinity);
  for (const { id } of symbols.slice(0, facts.grammar.tokenCount)) {
    const text = id === END_OF_INPUT ? "" : sampleText(id);
    costs[id] = text === undefined ? UNWRITTEN_COST : 1;
    if (text !== undefined) sentences[id] = text === "" ? [] : [text];
  }
  facts.untilStable(({ lhs, rhs }) => {
    const cost = rhs.reduce<number>((sum, symbol) => sum + costs[symbol], 0);
    if (cost >= costs[lhs]) return false;
    const sentence = rhs.flatMap((symbol) => sentences[symbol]);
    if (sentence.length > LONGEST_SENTENCE) return false;
    costs[lhs] = cost;
    sentences[lhs] = sentence;
    return true;
  });
  return sentences;
}
