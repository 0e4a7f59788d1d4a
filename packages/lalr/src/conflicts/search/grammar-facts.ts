import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import { groupBy } from "../collections.ts";

/** A set of symbols, one bit for each. */
export type SymbolSet = bigint;

export function setOf(symbol: SymbolId): SymbolSet {
  return 1n << BigInt(symbol);
}

/** What the searches need to know about a grammar. */
export class GrammarFacts {
  readonly grammar: Grammar;
  /** For each nullable symbol, the rule that begins its smallest derivation of nothing. */
  readonly emptyRules = new Map<SymbolId, Rule>();
  /** For each symbol, all that can stand first in what it derives: FIRST, with nonterminals. */
  readonly leftCorners: SymbolSet[];
  private readonly rulesByLhs: Map<SymbolId, Rule[]>;
  private readonly rulesUsing: Rule[][];

  constructor(grammar: Grammar) {
    this.grammar = grammar;
    this.rulesByLhs = groupBy(grammar.rules, (rule) => rule.lhs);
    this.rulesUsing = grammar.symbols.map(() => []);
    for (const rule of grammar.rules) {
      for (const symbol of new Set(rule.rhs)) this.rulesUsing[symbol].push(rule);
    }
    this.untilStable((rule) => {
      if (this.isNullable(rule.lhs) || !this.areNullable(rule.rhs)) return false;
      this.emptyRules.set(rule.lhs, rule);
      return true;
    });
    this.leftCorners = grammar.symbols.map(({ id }) => setOf(id));
    this.untilStable(({ lhs, rhs }) => {
      const before = this.leftCorners[lhs];
      this.leftCorners[lhs] |= this.leftCornersOf(rhs);
      return this.leftCorners[lhs] !== before;
    });
  }

  /** Offers every rule to `improve`, and again those that use a left side that it improved. */
  untilStable(improve: (rule: Rule) => boolean): void {
    const waiting = new Set(this.grammar.rules);
    for (const rule of waiting) {
      waiting.delete(rule);
      if (improve(rule)) for (const user of this.rulesUsing[rule.lhs]) waiting.add(user);
    }
  }

  rulesOf(symbol: SymbolId): readonly Rule[] {
    return this.rulesByLhs.get(symbol) ?? [];
  }

  isToken(symbol: SymbolId): boolean {
    return symbol < this.grammar.tokenCount;
  }

  isNullable(symbol: SymbolId): boolean {
    return this.emptyRules.has(symbol);
  }

  areNullable(symbols: readonly SymbolId[]): boolean {
    return symbols.every((symbol) => this.isNullable(symbol));
  }

  canBegin(symbols: readonly SymbolId[], corner: SymbolId): boolean {
    return (this.leftCornersOf(symbols) & setOf(corner)) !== 0n;
  }

  leftCornersOf(symbols: readonly SymbolId[]): SymbolSet {
    let corners = 0n;
    for (const symbol of symbols) {
      corners |= this.leftCorners[symbol];
      if (!this.isNullable(symbol)) break;
    }
    return corners;
  }
}
