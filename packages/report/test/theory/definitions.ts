// The classes and the language of a grammar, straight from their definitions and as slowly as that
// is. Nothing here shares code with tsbison. Rule 0 is `$accept: start $end`, and token 0 is `$end`.
import type { Grammar } from "@tsbison/grammar";

const EMPTY = -1;

function untilStable(size: () => number, step: () => void) {
  for (let before = -1; before < size();) {
    before = size();
    step();
  }
}

function setsOf({ rules, symbols, tokenCount }: Grammar) {
  const first = symbols.map(({ id }) => new Set<number>(id < tokenCount ? [id] : []));
  const follow = symbols.map(() => new Set<number>());
  /** FIRST of the symbols followed by any of the tokens `after`. */
  const firstOf = ([head, ...rest]: readonly number[], after: number[]): number[] =>
    head === undefined
      ? after
      : [...first[head]].flatMap((each) => (each === EMPTY ? firstOf(rest, after) : each));
  const size = (sets: Set<number>[]) => () => sets.reduce((sum, set) => sum + set.size, 0);
  untilStable(size(first), () => {
    for (const { lhs, rhs } of rules)
      for (const each of firstOf(rhs, [EMPTY])) first[lhs].add(each);
  });
  untilStable(size(follow), () => {
    for (const { lhs, rhs } of rules) {
      rhs.forEach((symbol, at) =>
        firstOf(rhs.slice(at + 1), [...follow[lhs]]).forEach((each) => follow[symbol].add(each)),
      );
    }
  });
  return { firstOf, follow };
}

/** Whenever S ⇒* w A γ, no token begins both α γ and β γ for two rules A → α and A → β. */
export function isLl1(grammar: Grammar) {
  const { firstOf } = setsOf(grammar);
  const contexts = new Map<string, [number, number[]]>([["", [grammar.rules[0].lhs, []]]]);
  for (const [nonterminal, after] of contexts.values()) {
    const own = grammar.rules.filter(({ lhs }) => lhs === nonterminal);
    const predicting = own.flatMap(({ rhs }) => [...new Set(firstOf(rhs, after))]);
    if (new Set(predicting).size < predicting.length) return false;
    for (const { rhs } of own) {
      rhs.forEach((symbol, at) => {
        const next = [...new Set(firstOf(rhs.slice(at + 1), after))].sort();
        contexts.set(`${symbol}: ${next}`, [symbol, next]);
      });
    }
  }
  return true;
}

type Item = readonly [rule: number, dot: number, lookahead: number];

/** Each LR class is one in which no state of its kind has two actions on a token. */
export function lrClasses(grammar: Grammar) {
  const { rules, tokenCount } = grammar;
  const { firstOf, follow } = setsOf(grammar);
  const close = (kernel: Item[]) => {
    const items = new Map(kernel.map((item) => [String(item), item]));
    for (const [rule, dot, lookahead] of items.values()) {
      const { rhs } = rules[rule];
      for (const { id } of rules.filter(({ lhs }) => lhs === rhs[dot])) {
        for (const token of firstOf(rhs.slice(dot + 1), [lookahead]))
          items.set(`${id},0,${token}`, [id, 0, token]);
      }
    }
    return [...items.values()].sort();
  };
  const states = new Map([["", close([[0, 0, 0]])]]);
  for (const items of states.values()) {
    for (const symbol of new Set(items.flatMap(([rule, dot]) => rules[rule].rhs[dot] ?? []))) {
      const moved = items.filter(([rule, dot]) => rules[rule].rhs[dot] === symbol);
      const next = close(moved.map(([rule, dot, lookahead]) => [rule, dot + 1, lookahead]));
      states.set(next.join(" "), next);
    }
  }
  const merged = new Map<string, Item[]>();
  for (const items of states.values()) {
    const core = [...new Set(items.map(([rule, dot]) => `${rule}.${dot}`))].sort().join();
    merged.set(core, [...(merged.get(core) ?? []), ...items]);
  }
  const isDeterministic = (
    sets: Map<string, Item[]>,
    reducesOn: (item: Item) => Iterable<number>,
  ) =>
    [...sets.values()].every((items) => {
      const actions = new Map<number, number | "shift">();
      return items.every((item) => {
        const next = rules[item[0]].rhs[item[1]];
        const action = next === undefined ? item[0] : "shift";
        const tokens = next === undefined ? [...reducesOn(item)] : next < tokenCount ? [next] : [];
        return tokens.every(
          (token) => (actions.get(token) ?? action) === action && actions.set(token, action),
        );
      });
    });
  return {
    lr0: isDeterministic(merged, () => Array(tokenCount).keys()),
    slr: isDeterministic(merged, ([rule]) => follow[rules[rule].lhs]),
    lalr: isDeterministic(merged, ([, , lookahead]) => [lookahead]),
    lr1: isDeterministic(states, ([, , lookahead]) => [lookahead]),
  };
}

/** How many parse trees the tokens have: 0, 1, or 2 for any more. */
export function treeCount({ rules, tokenCount, starts }: Grammar, tokens: readonly number[]) {
  const counts = new Map<string, number>();
  const countOf = (symbol: number, from: number, to: number) =>
    symbol < tokenCount
      ? Number(to === from + 1 && tokens[from] === symbol)
      : (counts.get(`${symbol} ${from} ${to}`) ?? 0);
  const ways = (symbols: readonly number[], from: number, to: number): number => {
    if (symbols.length === 0) return Number(from === to);
    let sum = 0;
    for (let middle = from; middle <= to; middle++) {
      const own = countOf(symbols[0], from, middle);
      if (own > 0) sum += own * ways(symbols.slice(1), middle, to);
    }
    return sum;
  };
  const nonterminals = [...new Set(rules.map(({ lhs }) => lhs))];
  for (let length = 0; length <= tokens.length; length++) {
    for (let from = 0, to = length; to <= tokens.length; from++, to++) {
      const total = () => nonterminals.reduce((sum, symbol) => sum + countOf(symbol, from, to), 0);
      untilStable(total, () => {
        for (const symbol of nonterminals) {
          const each = rules
            .filter(({ lhs }) => lhs === symbol)
            .map(({ rhs }) => ways(rhs, from, to));
          counts.set(
            `${symbol} ${from} ${to}`,
            Math.min(
              2,
              each.reduce((a, b) => a + b),
            ),
          );
        }
      });
    }
  }
  return countOf(starts[0].symbol, 0, tokens.length);
}
