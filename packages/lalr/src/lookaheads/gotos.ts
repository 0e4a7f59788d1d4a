import type { Index } from "@tsbison/core";
import type { SymbolId } from "@tsbison/grammar";
import { positionIn, type Collection } from "../lr0/collection.ts";
import type { StateId } from "../model.ts";

/** A transition (p, A) from a state p on a nonterminal A. */
export type GotoId = Index<"goto">;

/** Numbers the gotos of a collection, by state and then by symbol. */
export class Gotos {
  readonly collection: Collection;
  readonly count: number;
  readonly from: Int32Array;
  readonly symbol: Int32Array;
  readonly to: Int32Array;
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
    this.from = new Int32Array(this.count);
    this.symbol = new Int32Array(this.count);
    this.to = new Int32Array(this.count);
    states.forEach(({ symbols, targets, shiftCount }, state) => {
      for (let at = shiftCount, goto = this.firstOf[state]; at < symbols.length; at++, goto++) {
        this.from[goto] = state;
        this.symbol[goto] = symbols[at];
        this.to[goto] = targets[at];
      }
    });
  }

  /** The state must have a transition on the nonterminal. */
  find(state: StateId, nonterminal: SymbolId): GotoId {
    const { symbols, shiftCount } = this.collection.states[state];
    return this.firstOf[state] + positionIn(symbols, nonterminal) - shiftCount;
  }
}
