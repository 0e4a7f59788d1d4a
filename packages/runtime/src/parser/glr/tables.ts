import type { YYTable } from "../../shared/unpack.ts";

/**
 * The actions of each conflict, ended by a 0. First comes the one that a deterministic parser
 * would take. ACTION itself has a 0 there, which stops the LR loop.
 */
export declare const yyforks: YYTable;

/** A cell a token: where its conflict starts in the list of them, or 0 if it has none. */
export declare const yyforkCells: YYTable;

/** Where each state's row of those cells starts. */
export declare const yyforkRows: YYTable;

/** Each rule's `%dprec`, or 0. */
export declare const yyruleRanks: YYTable;

/** Each rule's `%merge`: the functions are numbered from 1. */
export declare const yyruleMergers: YYTable;

/** Whether each rule's action is a predicate. */
export declare const yyruleTests: YYTable;

/** How many places below its rule's first symbol each action reads, as a mid-rule action does. */
export declare const yyruleReaches: YYTable;

export function yyforkAt(state: number, symbol: number): number {
  return yyforkCells[yyforkRows[state]! + symbol]!;
}
