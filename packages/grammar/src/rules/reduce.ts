import { closeOver, groupBy } from "../analysis.ts";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { DraftRule } from "./draft-rules.ts";

export interface Usefulness {
  /** The nonterminals that derive some string of tokens. */
  readonly productive: ReadonlySet<SymbolEntry>;
  /** The symbols that stand in some sentence's derivation, or after its rules' `%prec`. */
  readonly symbols: ReadonlySet<SymbolEntry>;
  readonly rules: ReadonlySet<DraftRule>;
}

/** Drops the rules that derive no string of tokens, then those that `$accept` no longer reaches. */
export function findUseful(rules: readonly DraftRule[]): Usefulness {
  const isToken = ({ kind }: SymbolEntry): boolean => kind === "token";
  const productive = closeOver(rules, isToken);
  const completable = rules.filter(({ rhs }) => rhs.every((s) => isToken(s) || productive.has(s)));
  const byLhs = groupBy(completable, ({ lhs }) => lhs);
  const symbols = new Set([rules[0].lhs]);
  const useful = new Set<DraftRule>();
  // A Set's iterator also visits what is added on the way.
  for (const symbol of symbols) {
    for (const rule of byLhs.get(symbol) ?? []) {
      useful.add(rule);
      for (const part of rule.rhs) symbols.add(part);
    }
  }
  for (const rule of rules)
    if (rule.precSpan && rule.precedenceSymbol) symbols.add(rule.precedenceSymbol);
  return { productive, symbols, rules: useful };
}

export function allUseful(
  rules: readonly DraftRule[],
  symbols: ReadonlySet<SymbolEntry>,
): Usefulness {
  return { productive: symbols, symbols, rules: new Set(rules) };
}
