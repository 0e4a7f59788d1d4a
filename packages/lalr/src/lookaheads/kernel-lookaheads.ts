import type { SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import { positionIn, successor } from "../lr0/collection.ts";
import { NO_SYMBOL } from "../lr0/items.ts";
import type { Gotos } from "./gotos.ts";

/**
 * For each state, a row for each kernel item. It is lookback, taken at every dot:
 *
 *     LA(q, A → α • β) = ⋃ { Follow(p, A) | p –α→ q }
 */
export function kernelLookaheads(
  gotos: Gotos,
  follows: BitMatrix<SymbolId>,
): BitMatrix<SymbolId>[] {
  const { states, items } = gotos.collection;
  const sets = states.map(
    ({ kernel }) => new BitMatrix<SymbolId>(kernel.length, items.grammar.tokenCount),
  );
  for (let goto = 0; goto < gotos.count; goto++) {
    for (const rule of items.rulesOf[gotos.symbol[goto]]) {
      let q = gotos.from[goto];
      for (let item = items.firstItemOf[rule]; items.symbolAfter[item] !== NO_SYMBOL; item++) {
        q = successor(states[q], items.symbolAfter[item]);
        sets[q].unite(positionIn(states[q].kernel, item + 1), follows, goto);
      }
    }
  }
  return sets;
}
