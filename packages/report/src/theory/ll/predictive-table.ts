import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import { firstAndFollow, GrammarFacts, type NonterminalSets } from "@tsbison/lalr";

export interface Prediction {
  readonly rule: Rule;
  /** The token is in FIRST of the right side. Otherwise that is nullable, and the token follows. */
  readonly begins: boolean;
}

/** The Dragon book's algorithm: M[A, a] has A → α if a is in FIRST(α FOLLOW(A)). */
export class PredictiveTable {
  readonly grammar: Grammar;
  readonly facts: GrammarFacts;
  private readonly sets: readonly NonterminalSets[];
  private readonly rows = new Map<SymbolId, Map<SymbolId, Prediction[]>>();

  constructor(grammar: Grammar) {
    this.grammar = grammar;
    this.facts = new GrammarFacts(grammar);
    this.sets = firstAndFollow(grammar);
  }

  setsOf(nonterminal: SymbolId): NonterminalSets {
    return this.sets[nonterminal - this.grammar.tokenCount];
  }

  /** By token. Each cell has its rules in the grammar's order. */
  rowOf(nonterminal: SymbolId): ReadonlyMap<SymbolId, readonly Prediction[]> {
    let row = this.rows.get(nonterminal);
    if (row) return row;
    this.rows.set(nonterminal, (row = new Map()));
    for (const rule of this.facts.rulesOf(nonterminal)) {
      const first = this.firstOf(rule.rhs);
      const follow = this.facts.areNullable(rule.rhs) ? this.setsOf(nonterminal).follow : [];
      for (const token of new Set([...first, ...follow])) {
        if (!row.has(token)) row.set(token, []);
        row.get(token)!.push({ rule, begins: first.has(token) });
      }
    }
    return row;
  }

  private firstOf(symbols: readonly SymbolId[]): Set<SymbolId> {
    const first = new Set<SymbolId>();
    for (const symbol of symbols) {
      const tokens = this.facts.isToken(symbol) ? [symbol] : this.setsOf(symbol).first;
      for (const token of tokens) first.add(token);
      if (!this.facts.isNullable(symbol)) break;
    }
    return first;
  }
}
