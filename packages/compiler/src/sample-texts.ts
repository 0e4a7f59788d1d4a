import type { Grammar, SymbolId } from "@tsbison/grammar";
import { sampleText, type Dfa } from "@tsbison/lexer-spec";
import { characterOf, winsCharacter, type Returned } from "./checks/tokens/returned-tokens.ts";

/** For each token, source text that the scanner reads as that token, where one is known. */
export function findSampleTexts(
  grammar: Grammar,
  returned: readonly Returned[],
  dfa: Dfa,
): Map<SymbolId, string> {
  const texts = new Map<SymbolId, string>();
  for (const { meaning, rules, statement } of returned) {
    if (meaning.kind !== "token" || !statement || texts.has(meaning.symbol.id)) continue;
    // What a rule in another condition matches, such as a closing quote, is only part of its token.
    const rule = rules.find(({ conditions }) => conditions.includes(0));
    const text = rule && sampleText(dfa, rule.number);
    if (text) texts.set(meaning.symbol.id, text);
  }
  const passing = returned.flatMap(({ meaning, rules }) =>
    meaning.kind === "matched" || meaning.kind === "text" ? rules : [],
  );
  for (const symbol of grammar.symbols) {
    const { id, character } = symbol;
    if (character === undefined) continue;
    // A character is its own best example, even where a digraph such as `<%` also stands for it.
    const isItself = passing.some((rule) => winsCharacter(rule, character, dfa));
    if (isItself || !texts.has(id)) texts.set(id, characterOf(symbol)!);
  }
  return texts;
}
