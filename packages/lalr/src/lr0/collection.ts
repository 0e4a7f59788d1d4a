import { indexRange, type IndexArray } from "@tsbison/core";
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "../model.ts";
import type { ItemId, ItemTable } from "./items.ts";

/** A state before it has lookaheads or actions. */
export interface ItemSet {
  readonly accessingSymbol: SymbolId;
  /** Ascending. */
  readonly kernel: IndexArray<ItemId>;
  /** The symbols of its transitions, ascending: `shiftCount` tokens, then the nonterminals. */
  readonly symbols: IndexArray<SymbolId>;
  readonly shiftCount: number;
  /** The state that each of `symbols` leads to. */
  readonly targets: IndexArray<StateId>;
  /** The rules of its completed items, ascending. */
  readonly reductions: readonly RuleId[];
}

/** The LR(0) states, or those that IELR or canonical LR splits them into. */
export interface Collection {
  readonly items: ItemTable;
  readonly states: readonly ItemSet[];
}

/** What a construction gives in place of a collection when it passes the limit on states. */
export interface Overflow {
  /** The kernel of each state made so far. */
  readonly kernels: readonly Int32Array[];
  /** Too many LR(0) states, too many once split, too many for so many symbols, or too much work. */
  readonly cause: "cores" | "splitting" | "width" | "work";
}

export function stateIdsOf({ states }: Collection): StateId[] {
  return indexRange(0, states.length);
}

/** Where a value stands in an ascending list, or -1. */
export function positionIn(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else if (sorted[middle] > value) high = middle - 1;
    else return middle;
  }
  return -1;
}

/** The state must have a transition on the symbol. */
export function successor(state: ItemSet, symbol: SymbolId): StateId {
  return state.targets[positionIn(state.symbols, symbol)];
}
