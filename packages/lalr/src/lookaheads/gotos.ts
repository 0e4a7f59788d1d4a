import { indexArray, type Index, type IndexArray } from "@tsbison/core";
import type { SymbolId } from "@tsbison/grammar";
import { positionIn, type Collection } from "../lr0/collection.ts";
import type { StateId } from "../model.ts";

/** A transition (p, A) from a state p on a nonterminal A. */
export type GotoId = Index<"goto">;

export const FIRST_GOTO = 0 as GotoId;

/** Numbers the gotos of a collection, by state and then by symbol. */
export class Gotos {
  readonly collection: Collection;
  readonly count: number;
  readonly from: IndexArray<StateId>;
  readonly symbol: IndexArray<SymbolId>;
  readonly to: IndexArray<StateId>;
  /** The gotos of state p are those from `firstOf[p]` up to `firstOf[p + 1]`. */
  readonly firstOf: Int32Array;

  constructor(collection: Collection) {
    const { states } = collection;
    this.collection = collection;
    this.firstOf = new Int32Array(states.length + 1);
    states.forEach(({ symbols, shiftCount }, state) => {
      this.firstOf[state + 1] = this.firstOf[state] + symbols.length - shiftCount;
    });
    this.count = this.firstOf[states.length];
    this.from = indexArray(this.count);
    this.symbol = indexArray(this.count);
    this.to = indexArray(this.count);
    states.forEach(({ symbols, targets, shiftCount }, state) => {
      for (let at = shiftCount, goto = this.firstOf[state]; at < symbols.length; at++, goto++) {
        this.from[goto] = state as StateId;
        this.symbol[goto] = symbols[at];
        this.to[goto] = targets[at];
      }
    });
  }

  /** The state must have a transition on the nonterminal. */
  find(state: StateId, nonterminal: SymbolId): GotoId {
    const { symbols, shiftCount } = this.collection.states[state];
    return (this.firstOf[state] + positionIn(symbols, nonterminal) - shiftCount) as GotoId;
  }
}
