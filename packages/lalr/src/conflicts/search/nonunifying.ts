import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "../../model.ts";
import type { Derivation } from "../model.ts";
import { cheapestFirst, pathTo } from "./cheapest-first.ts";
import type { GrammarFacts } from "./grammar-facts.ts";
import type { ItemGraph, Place } from "./item-graph.ts";
import { buildTree, type Move } from "./tree-builder.ts";

/** A drawing grows with the square of its tree's height, so a taller tree is cut off here. */
const MOST_MOVES = 200;

interface Step {
  readonly place: Place;
  /** Where in the path the item's dot stands. */
  readonly index: number;
  readonly needsToken: boolean;
  readonly cost: number;
  readonly previous?: Step;
}

/**
 * Derives a whole input that starts with the prefix that `findPrefix` found, uses one of the items
 * at its end, and goes on with `token` if one is given.
 */
export function deriveAlong(
  graph: ItemGraph,
  path: readonly StateId[],
  items: readonly Place[],
  token: SymbolId | undefined,
): Derivation {
  const { facts } = graph;
  const { rules, tokenCount } = facts.grammar;
  const afterDot = ({ rule, dot }: Place): readonly SymbolId[] => rules[rule].rhs.slice(dot);
  const found = cheapestFirst<Step>({
    starts: items.map((place) => {
      const cost = afterDot(place).length;
      return { place, index: 0, needsToken: cost === 0 && token !== undefined, cost };
    }),
    keyOf: ({ place, index, needsToken }) => `${place.id} ${index} ${needsToken}`,
    priorityOf: ({ cost }) => cost,
    isGoal: ({ place, needsToken }) => place.lhs === tokenCount && !needsToken,
    successorsOf(previous) {
      const index = previous.index + previous.place.dot;
      return graph.expecting(path[index], previous.place.lhs).flatMap((place) => {
        const needsToken = previous.needsToken && !facts.canBegin(place.beyond, token!);
        if (needsToken && !facts.areNullable(place.beyond)) return [];
        const cost = previous.cost + 1 + 2 * place.beyond.length;
        return [{ place, index, needsToken, cost, previous }];
      });
    },
  });
  const [start, ...parents] = found ? pathTo(found).map(({ place }) => place) : [items[0]];
  const shown = parents.slice(0, MOST_MOVES);
  const unread = [...afterDot(start), ...shown.flatMap(({ beyond }) => beyond)];
  return buildTree(facts, start, [
    ...shown.map((item): Move => ({ kind: "ascend", item })),
    ...(token === undefined ? [] : bringToFront(facts, unread, token).slice(0, MOST_MOVES)),
  ]);
}

interface Descent {
  readonly symbol: SymbolId;
  readonly moves: readonly Move[];
  readonly cost: number;
  readonly previous?: Descent;
}

/** The fewest expansions that make `token` the first of the symbols. */
function bringToFront(facts: GrammarFacts, symbols: readonly SymbolId[], token: SymbolId): Move[] {
  const enter = (among: readonly SymbolId[], moves: Move[], previous?: Descent): Descent[] => {
    const descents: Descent[] = [];
    const cost = previous ? previous.cost + among.length : 0;
    for (const symbol of among) {
      if (facts.canBegin([symbol], token)) descents.push({ symbol, moves, cost, previous });
      if (!facts.isNullable(symbol)) break;
      moves = [...moves, { kind: "erase" }];
    }
    return descents;
  };
  const found = cheapestFirst<Descent>({
    starts: enter(symbols, []),
    keyOf: ({ symbol }) => symbol,
    priorityOf: ({ cost }) => cost,
    isGoal: ({ symbol }) => symbol === token,
    successorsOf: (previous) =>
      facts
        .rulesOf(previous.symbol)
        .flatMap(({ id, rhs }) => enter(rhs, [{ kind: "expand", rule: id }], previous)),
  });
  return found ? pathTo(found).flatMap(({ moves }) => moves) : [];
}
