import type { Diagnostics } from "@tsbison/core";
import type { SymbolId } from "@tsbison/grammar";
import type { Automaton } from "../../model.ts";

export function checkPrecedenceUse(
  { grammar, resolutions }: Automaton,
  diagnostics: Diagnostics,
): void {
  if (!diagnostics.isEnabled("precedence")) return;
  const used = { precedence: new Set<SymbolId>(), associativity: new Set<SymbolId>() };
  for (const { rule, token, reason } of resolutions) {
    used[reason].add(token).add(grammar.rules[rule].precedenceSymbol ?? token);
  }
  for (const { id, name, precedence } of grammar.symbols) {
    if (!precedence || used.associativity.has(id)) continue;
    const isAssociative = precedence.associativity !== "precedence";
    const warn = (message: string): void =>
      diagnostics.warn("useless-precedence", precedence.span, message);
    if (!used.precedence.has(id)) {
      warn(`useless precedence${isAssociative ? " and associativity" : ""} for ${name}`);
    } else if (isAssociative) {
      warn(`useless associativity for ${name}, use %precedence`);
    }
  }
}
