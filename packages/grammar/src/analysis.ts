import type { Grammar, Rule, SymbolId } from "./model.ts";

type Productions = Pick<Grammar, "symbols" | "rules" | "tokenCount">;

interface Production<S> {
  readonly lhs: S;
  readonly rhs: readonly S[];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The nonterminals that derive a string of `given` symbols, in time linear in the rules. */
export function closeOver<S>(
  rules: readonly Production<S>[],
  given: (symbol: S) => boolean,
): Set<S> {
  const found = new Set<S>();
  const uses = rules.flatMap(({ lhs, rhs }) => {
    const needed = rhs.filter((symbol) => !given(symbol));
    const rule = { lhs, missing: needed.length };
    if (rule.missing === 0) found.add(lhs);
    return needed.map((symbol) => ({ symbol, rule }));
  });
  const usesOf = groupBy(uses, ({ symbol }) => symbol);
  for (const symbol of found) {
    for (const { rule } of usesOf.get(symbol) ?? []) if (--rule.missing === 0) found.add(rule.lhs);
  }
  return found;
}

/** Indexed by symbol; a token has no rules. */
export function rulesByLhs({ symbols, rules }: Productions): Rule[][] {
  const groups = groupBy(rules, ({ lhs }) => lhs);
  return symbols.map(({ id }) => groups.get(id) ?? []);
}

/** Indexed by symbol: whether it derives the empty string. */
export function nullableSymbols({ symbols, rules }: Productions): boolean[] {
  const nullable = closeOver(rules, () => false);
  return symbols.map(({ id }) => nullable.has(id));
}

/** Indexed by symbol: the tokens that can begin it, in order. A token begins itself. */
export function firstSets(grammar: Productions): SymbolId[][] {
  const nullable = nullableSymbols(grammar);
  const flow = new TokenFlow(grammar);
  for (const { id } of grammar.symbols.slice(0, grammar.tokenCount)) flow.add(id, id);
  for (const { lhs, rhs } of grammar.rules) {
    for (const symbol of rhs) {
      flow.connect(symbol, lhs);
      if (!nullable[symbol]) break;
    }
  }
  return flow.solve();
}

/** Indexed by symbol: the tokens that can come right after it, in order. */
export function followSets(grammar: Productions): SymbolId[][] {
  const nullable = nullableSymbols(grammar);
  const first = firstSets(grammar);
  const flow = new TokenFlow(grammar);
  for (const { lhs, rhs } of grammar.rules) {
    rhs.forEach((symbol, index) => {
      for (let next = index + 1; next < rhs.length; next++) {
        for (const token of first[rhs[next]]) flow.add(symbol, token);
        if (!nullable[rhs[next]]) return;
      }
      flow.connect(lhs, symbol);
    });
  }
  return flow.solve();
}

/** A set of tokens for each symbol, and edges along which each set flows into others. */
class TokenFlow {
  private readonly sets: Set<SymbolId>[];
  private readonly edges: Set<SymbolId>[];

  constructor({ symbols }: Productions) {
    this.sets = symbols.map(() => new Set());
    this.edges = symbols.map(() => new Set());
  }

  add(symbol: SymbolId, token: SymbolId): void {
    this.sets[symbol].add(token);
  }

  connect(from: SymbolId, to: SymbolId): void {
    this.edges[from].add(to);
  }

  solve(): SymbolId[][] {
    const changed = new Set(this.sets.keys());
    for (const from of changed) {
      changed.delete(from);
      for (const to of this.edges[from]) {
        const size = this.sets[to].size;
        for (const token of this.sets[from]) this.sets[to].add(token);
        if (this.sets[to].size > size) changed.add(to);
      }
    }
    return this.sets.map((set) => [...set].sort((a, b) => a - b));
  }
}
