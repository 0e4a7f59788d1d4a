import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "../../model.ts";
import { getOrMake, unique } from "../collections.ts";
import type { ItemGraph, Place } from "./item-graph.ts";

export interface StateSet {
  readonly id: number;
  readonly states: readonly StateId[];
}

export interface Parent {
  readonly place: Place;
  /** Those of the states that hold the item. */
  readonly front: StateSet;
}

/**
 * Walks the item graph from many states at once. An expression can begin in hundreds of states,
 * and they differ only once an example reaches past it; until then they are one case, not hundreds.
 */
export class StateSets {
  private readonly graph: ItemGraph;
  private readonly sets = new Map<string, StateSet>();
  private readonly earlierSets = new Map<StateSet, StateSet>();
  private readonly parentLists = new Map<number, Parent[]>();

  constructor(graph: ItemGraph) {
    this.graph = graph;
  }

  of(states: StateId[]): StateSet {
    const key = states.sort((a, b) => a - b).join();
    return getOrMake(this.sets, key, () => ({ id: this.sets.size, states }));
  }

  /** The states one symbol earlier. */
  before(set: StateSet): StateSet {
    return getOrMake(this.earlierSets, set, () =>
      this.of(unique(set.states.flatMap((state) => this.graph.predecessors[state]))),
    );
  }

  /** The items, in any of the states, that are waiting for this nonterminal. */
  parents(set: StateSet, symbol: SymbolId): readonly Parent[] {
    const key = set.id * this.graph.facts.grammar.symbols.length + symbol;
    return getOrMake(this.parentLists, key, () => {
      const holders = new Map<Place, StateId[]>();
      for (const state of set.states) {
        for (const place of this.graph.expecting(state, symbol)) {
          getOrMake(holders, place, () => []).push(state);
        }
      }
      return [...holders].map(([place, states]) => ({
        place,
        front: states.length === set.states.length ? set : this.of(states),
      }));
    });
  }
}
