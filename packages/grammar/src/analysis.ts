import type { Grammar, Rule } from "./model.ts";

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
