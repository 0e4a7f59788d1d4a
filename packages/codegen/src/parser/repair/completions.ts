import { END_OF_INPUT, type Grammar, type SymbolId } from "@tsbison/grammar";
import type { ParseTables } from "@tsbison/lalr";

/** No repair writes a text that costs more. Rules that double at each level can ask for one. */
const MOST_COST = 100_000;

/** For each state, three numbers a kernel item: the dot, the rule, and the cost of the rest. */
export function completionsOf(
  grammar: Grammar,
  { kernels }: ParseTables,
  costOf: (token: SymbolId) => number,
): number[][] {
  const costs = shortestCosts(grammar, costOf);
  return kernels.map((kernel) => {
    // Items that leave the same stack differ only in their cost.
    const best = new Map<string, number[]>();
    for (const { rule, dot } of kernel) {
      const { lhs, rhs } = grammar.rules[rule];
      const cost = rhs.slice(dot).reduce((sum, symbol) => sum + costs[symbol], 0);
      const key = `${lhs} ${dot}`;
      const isRound = dot === 1 && rhs[0] === lhs;
      if (!isRound && cost < (best.get(key)?.[2] ?? MOST_COST)) best.set(key, [dot, rule, cost]);
    }
    return [...best.values()].flat();
  });
}

/** For each symbol, the cost of the cheapest string of tokens that it derives. */
function shortestCosts(
  { symbols, rules, tokenCount }: Grammar,
  costOf: (token: SymbolId) => number,
): number[] {
  const costs = symbols.map(({ id }) => (id < tokenCount ? costOf(id) : Infinity));
  costs[END_OF_INPUT] = 0;
  for (let isStable = false; !isStable;) {
    isStable = true;
    // A grammar is mostly written from the top down, so this order needs the fewest rounds.
    for (const { lhs, rhs } of rules.toReversed()) {
      const cost = rhs.reduce((sum, symbol) => sum + costs[symbol], 0);
      if (cost >= costs[lhs]) continue;
      costs[lhs] = cost;
      isStable = false;
    }
  }
  return costs;
}
