import type { TokenTable } from "@tsbison/actions";
import type { Grammar, SymbolId } from "@tsbison/grammar";
import { INITIAL, sampleText, type Dfa } from "@tsbison/lexer-spec";
import { characterOf, spelledTokens, type Returned } from "./checks/tokens/returned-tokens.ts";

/** For each token, source text that the scanner reads as that token, where one is known. */
export function findSampleTexts(
  grammar: Grammar,
  tokens: TokenTable,
  returned: readonly Returned[],
  dfa: Dfa,
): Map<SymbolId, string> {
  const texts = new Map<SymbolId, string>();
  for (const { meaning, rules, statement } of returned) {
    if (meaning.kind !== "token" || !statement || texts.has(meaning.symbol.id)) continue;
    // What a rule in another condition matches, such as a closing quote, is only part of its token.
    const rule = rules.find(({ conditions }) => conditions.includes(INITIAL));
    const text = rule && sampleText(dfa, rule.number);
    if (text) texts.set(meaning.symbol.id, text);
  }
  // A token's own spelling is its best example, even where a digraph such as `<%` stands for it too.
  for (const [{ id }, text] of spelledTokens(returned, tokens, dfa)) texts.set(id, text);
  for (const symbol of grammar.symbols) {
    const character = characterOf(symbol);
    if (character && !texts.has(symbol.id)) texts.set(symbol.id, character);
  }
  return texts;
}
