import type { Grammar, GrammarSymbol, Rule, SymbolId } from "./model.ts";

/** The symbol with this number, useless and inlined nonterminals included. */
export function symbolAt({ symbols, useless, shorthand }: Grammar, id: SymbolId): GrammarSymbol {
  const beyond = id - symbols.length;
  return (
    symbols[id] ??
    useless.nonterminals[beyond] ??
    shorthand?.inlined[beyond - useless.nonterminals.length]
  );
}

/** `expr '+' expr`, or `ε`; with a `dot`, an item's `expr • '+' expr`, or `ε •`. */
export function rhsText(grammar: Grammar, { rhs }: Rule, dot?: number): string {
  const names = rhs.length > 0 ? rhs.map((id) => symbolAt(grammar, id).name) : ["ε"];
  if (dot !== undefined) names.splice(rhs.length > 0 ? dot : 1, 0, "•");
  return names.join(" ");
}

/** `expr: expr '+' expr`, as bison's reports write it. */
export function ruleText(grammar: Grammar, rule: Rule, dot?: number): string {
  return `${symbolAt(grammar, rule.lhs).name}: ${rhsText(grammar, rule, dot)}`;
}

/** It stands for a mid-rule action: `$@1`, or `@1` when its value is used. */
export function isMidRuleSymbol({ name }: GrammarSymbol): boolean {
  return /^\$?@/.test(name);
}
