import type { Grammar } from "@tsbison/grammar";
import { Gotos } from "./lookaheads/gotos.ts";
import { needsLookaheads } from "./lookaheads/lookback.ts";
import { buildLr0 } from "./lr0/build-lr0.ts";
import type { Collection, Overflow } from "./lr0/collection.ts";
import type { ItemTable } from "./lr0/items.ts";
import { splitCanonically } from "./splitting/canonical.ts";
import { splitForIelr } from "./splitting/ielr.ts";
import { LookaheadFlow } from "./splitting/lookahead-flow.ts";

/** The entries that the parser's tables may have for each state of the limit. */
const ENTRIES_PER_STATE = 1000;

export function buildCollection(items: ItemTable, maxStates: number): Collection | Overflow {
  const collection = buildStates(items, maxStates);
  if ("kernels" in collection || entriesOf(collection) <= maxStates * ENTRIES_PER_STATE) {
    return collection;
  }
  return { kernels: collection.states.map(({ kernel }) => kernel), cause: "width" };
}

/** At most: a row of tokens for each state that consults one, and of nonterminals if it has gotos. */
function entriesOf(collection: Collection): number {
  const { symbols, tokenCount } = collection.items.grammar;
  let entries = 0;
  for (const state of collection.states) {
    if (state.shiftCount > 0 || needsLookaheads(collection, state)) entries += tokenCount;
    if (state.symbols.length > state.shiftCount) entries += symbols.length - tokenCount;
  }
  return entries;
}

/** IELR and canonical LR split the states of LR(0), which the other table types keep. */
export function splitsStates({ settings }: Grammar): boolean {
  return settings.lrType === "ielr" || settings.lrType === "canonical-lr";
}

function buildStates(items: ItemTable, maxStates: number): Collection | Overflow {
  const lr0 = buildLr0(items, maxStates);
  const { lrType } = items.grammar.settings;
  if (!splitsStates(items.grammar) || "kernels" in lr0) return lr0;
  const split = lrType === "ielr" ? splitForIelr : splitCanonically;
  return split(new LookaheadFlow(new Gotos(lr0)), maxStates);
}
