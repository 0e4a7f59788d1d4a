// The order of Aho, Lam, Sethi and Ullman, "Compilers". The closure lists a
// nonterminal's rules when it first meets the nonterminal, and a state's successors are numbered
// as their symbols first stand after a dot. Bison goes by the numbers of rules and symbols instead.
import { END_OF_INPUT, type SymbolId } from "@tsbison/grammar";
import { groupBy, START_STATE } from "@tsbison/lalr";
import type { Automaton, Item, StateId, Transition } from "@tsbison/lalr";

export interface BookState {
  readonly number: number;
  /** Without the shift of `$end` that accepts. */
  readonly transitions: readonly Transition[];
  /** Worked out when asked for, since a large grammar has millions. */
  readonly items: () => Item[];
}

/** The states in the order in which the book finds them. */
export function bookOrder({ grammar, states }: Automaton): Map<StateId, BookState> {
  const { rules, starts } = grammar;
  const predictions = groupBy(
    rules.map(({ id }): Item => ({ rule: id, dot: 0 })),
    ({ rule }) => rules[rule].lhs,
  );
  const after = ({ rule, dot }: Item): SymbolId | undefined => rules[rule].rhs[dot];
  const close = (kernel: readonly Item[]): Item[] => {
    const items = [...kernel];
    const met = new Set<SymbolId>();
    for (const item of items) {
      const symbol = after(item);
      if (symbol === undefined || met.has(symbol)) continue;
      met.add(symbol);
      for (const predicted of predictions.get(symbol) ?? []) items.push(predicted);
    }
    return items;
  };

  const ordered = new Map<StateId, BookState>();
  const kernels = new Map([[START_STATE, states[START_STATE].kernel]]);
  for (const [state, kernel] of kernels) {
    const transitionOn = new Map(states[state].transitions.map((each) => [each.symbol, each]));
    const transitions: Transition[] = [];
    for (const [symbol, items] of groupBy(close(kernel), after)) {
      const transition = symbol === undefined ? undefined : transitionOn.get(symbol);
      const accepts = symbol === END_OF_INPUT && items.some(({ rule }) => rule < starts.length);
      if (!transition || accepts) continue;
      transitions.push(transition);
      if (kernels.has(transition.target)) continue;
      kernels.set(
        transition.target,
        items.map(({ rule, dot }) => ({ rule, dot: dot + 1 })),
      );
    }
    ordered.set(state, { number: ordered.size, transitions, items: () => close(kernel) });
  }
  return ordered;
}
