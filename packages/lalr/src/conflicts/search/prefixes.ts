import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "../../model.ts";
import { cheapestFirst, pathTo } from "./cheapest-first.ts";
import type { ItemGraph, Place } from "./item-graph.ts";

interface Step {
  readonly state: StateId;
  /** The items that no enclosing rule has yet given the token as a lookahead. */
  readonly waiting: readonly Place[];
  readonly length: number;
  readonly previous?: Step;
}

/**
 * The shortest lookahead-sensitive path: the states, from one of `states` back to state 0, of a
 * viable prefix after which `token` may follow every one of the items. Two reductions have no such
 * prefix just when their conflict is absent from the canonical LR(1) automaton.
 */
export function findPrefix(
  graph: ItemGraph,
  states: readonly StateId[],
  items: readonly Place[],
  token: SymbolId,
): StateId[] | undefined {
  const { facts, depths } = graph;
  const found = cheapestFirst<Step>({
    starts: states
      .filter((state) => depths[state] !== undefined)
      .map((state) => ({ state, waiting: items, length: 0 })),
    keyOf: ({ state, waiting }) => `${state} ${waiting.map(({ id }) => id).join()}`,
    priorityOf: ({ state, length }) => length + (depths[state] ?? 0),
    isGoal: ({ waiting }) => waiting.length === 0,
    successorsOf(previous) {
      const { state, waiting, length } = previous;
      const index = waiting.findIndex(({ dot }) => dot === 0);
      if (index < 0) {
        const earlier = waiting.map((place) => graph.back(place, 1));
        return graph.predecessors[state].map((state) => ({
          state,
          waiting: earlier,
          length: length + 1,
          previous,
        }));
      }
      const parents = graph.expecting(state, waiting[index].lhs);
      if (parents.some(({ beyond }) => facts.canBegin(beyond, token))) {
        return [{ state, waiting: waiting.toSpliced(index, 1), length, previous }];
      }
      return parents
        .filter(({ beyond }) => facts.areNullable(beyond))
        .map((parent) => ({ state, waiting: waiting.with(index, parent), length, previous }));
    },
  });
  if (!found) return undefined;
  const walked: StateId[] = [];
  for (const { state, length } of pathTo(found)) walked[length] = state;
  // Every item of a state is valid for every prefix that reaches it, so any way back will do.
  return [...walked.slice(0, -1), ...graph.pathToStart(found.state)];
}
