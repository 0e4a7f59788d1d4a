import { Gotos } from "./lookaheads/gotos.ts";
import { buildLr0 } from "./lr0/build-lr0.ts";
import type { Collection, Overflow } from "./lr0/collection.ts";
import type { ItemTable } from "./lr0/items.ts";
import { splitCanonically } from "./splitting/canonical.ts";
import { splitForIelr } from "./splitting/ielr.ts";
import { LookaheadFlow } from "./splitting/lookahead-flow.ts";

/** The three table types differ only in their states; lookaheads are then found the same way. */
export function buildCollection(items: ItemTable, maxStates: number): Collection | Overflow {
  const lr0 = buildLr0(items, maxStates);
  const { lrType } = items.grammar.settings;
  if (lrType === "lalr" || "kernels" in lr0) return lr0;
  const split = lrType === "ielr" ? splitForIelr : splitCanonically;
  return split(new LookaheadFlow(new Gotos(lr0)), maxStates);
}
