import type { SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import { positionIn, successor, type Collection, type ItemSet } from "../lr0/collection.ts";
import { SharedLists } from "../shared-lists.ts";
import type { Gotos } from "./gotos.ts";

/** For each state, the tokens of each of its reductions; undefined where it needs none. */
export type Lookaheads = readonly (readonly (readonly SymbolId[])[] | undefined)[];

/**
 * (q, A → ω) lookback (p, A) iff p –ω→ q
 * LA(q, A → ω) = ⋃ { Follow(p, A) | (q, A → ω) lookback (p, A) }
 */
export function reductionLookaheads(gotos: Gotos, follows: BitMatrix<SymbolId>): Lookaheads {
  const { collection } = gotos;
  const { states, items } = collection;
  const { rules, tokenCount } = items.grammar;

  const firstRowOf = new Int32Array(states.length).fill(-1);
  const isWanted = new Uint8Array(rules.length);
  let rowCount = 0;
  states.forEach((state, q) => {
    if (!needsLookaheads(collection, state)) return;
    firstRowOf[q] = rowCount;
    rowCount += state.reductions.length;
    for (const rule of state.reductions) isWanted[rule] = 1;
  });
  const wantedRulesOf = items.rulesOf.map((own) => own.filter((rule) => isWanted[rule]));

  const sets = new BitMatrix<SymbolId>(rowCount, tokenCount);
  for (let goto = 0; goto < gotos.count; goto++) {
    for (const rule of wantedRulesOf[gotos.symbol[goto]]) {
      const { rhs } = rules[rule];
      let q = gotos.from[goto];
      for (let at = 0; at < rhs.length; at++) q = successor(states[q], rhs[at]);
      if (firstRowOf[q] < 0) continue;
      sets.unite(firstRowOf[q] + positionIn(states[q].reductions, rule), follows, goto);
    }
  }
  const lists = new SharedLists();
  return states.map(({ reductions }, q) =>
    firstRowOf[q] < 0 ? undefined : reductions.map((_, at) => lists.of(sets, firstRowOf[q] + at)),
  );
}

/** A state whose one action is a reduction takes it blindly, unless `lr.default-reduction` forbids. */
export function needsLookaheads(
  { items }: Collection,
  { reductions, shiftCount }: ItemSet,
): boolean {
  if (reductions.length !== 1) return reductions.length > 1;
  const { settings, starts } = items.grammar;
  const accepts = reductions[0] < starts.length;
  return shiftCount > 0 || (settings.defaultReduction === "accepting" && !accepts);
}
