import type { SymbolId } from "@tsbison/grammar";
import { START_STATE, type Automaton, type Item, type StateId } from "../../model.ts";
import { getOrMake } from "../collections.ts";
import type { GrammarFacts } from "./grammar-facts.ts";

/** An item, made once, so that it can be compared and used as a key. */
export interface Place extends Item {
  readonly id: number;
  readonly lhs: SymbolId;
  /** The symbols beyond the one after the dot: what is left to read once that one is done. */
  readonly beyond: readonly SymbolId[];
}

/** The automaton as the searches walk it: backwards, from a conflict toward state 0. */
export class ItemGraph {
  readonly facts: GrammarFacts;
  readonly predecessors: StateId[][];
  /** The length of the shortest path from state 0; undefined for an unreachable state. */
  readonly depths: (number | undefined)[] = [0];
  private readonly automaton: Automaton;
  private readonly places = new Map<number, Place>();
  private readonly closures = new Map<StateId, Map<SymbolId, Place[]>>();

  constructor(automaton: Automaton, facts: GrammarFacts) {
    this.automaton = automaton;
    this.facts = facts;
    this.predecessors = automaton.states.map(() => []);
    const reached = [START_STATE];
    for (const state of reached) {
      for (const { target } of automaton.states[state].transitions) {
        this.predecessors[target].push(state);
        if (this.depths[target] !== undefined) continue;
        this.depths[target] = (this.depths[state] ?? 0) + 1;
        reached.push(target);
      }
    }
  }

  place({ rule, dot }: Item): Place {
    const { rules } = this.facts.grammar;
    const id = dot * rules.length + rule;
    return getOrMake(this.places, id, () => {
      const { lhs, rhs } = rules[rule];
      return { id, rule, dot, lhs, beyond: rhs.slice(dot + 1) };
    });
  }

  /** The same item, `count` symbols earlier. */
  back({ rule, dot }: Item, count: number): Place {
    return this.place({ rule, dot: dot - count });
  }

  /** The items of a state's closure that have `symbol` after the dot, the kernel's first. */
  expecting(state: StateId, symbol: SymbolId): readonly Place[] {
    return getOrMake(this.closures, state, () => this.close(state)).get(symbol) ?? [];
  }

  /** The states of a shortest path, from `state` back to state 0. */
  pathToStart(state: StateId): StateId[] {
    const path = [state];
    // The walk that filled `predecessors` was breadth first, so the first is the nearest to 0.
    while (state !== START_STATE) path.push((state = this.predecessors[state][0]));
    return path;
  }

  private close(state: StateId): Map<SymbolId, Place[]> {
    const bySymbol = new Map<SymbolId, Place[]>();
    const items = [...this.automaton.states[state].kernel];
    for (const item of items) {
      const next = this.facts.grammar.rules[item.rule].rhs.at(item.dot);
      if (next === undefined) continue;
      if (!bySymbol.has(next)) {
        for (const { id } of this.facts.rulesOf(next)) items.push({ rule: id, dot: 0 });
      }
      getOrMake(bySymbol, next, () => []).push(this.place(item));
    }
    return bySymbol;
  }
}
