import type { Diagnostics, Limits } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { findConflicts, findNeverReduced } from "./actions/remaining-conflicts.ts";
import { resolveStates } from "./actions/resolve.ts";
import { dropUnreachable } from "./actions/unreachable.ts";
import { buildCollection } from "./build-collection.ts";
import { followSets } from "./lookaheads/follow.ts";
import { Gotos } from "./lookaheads/gotos.ts";
import { reductionLookaheads, type Lookaheads } from "./lookaheads/lookback.ts";
import { hasSimpleLookaheads, simpleReductionLookaheads } from "./lookaheads/simple.ts";
import type { Collection } from "./lr0/collection.ts";
import { itemTableOf } from "./lr0/items.ts";
import type { Automaton } from "./model.ts";
import { reportTooManyStates } from "./too-many-states.ts";

/** States, then lookaheads, then actions. Reports an error and gives nothing past the limit. */
export function buildAutomaton(
  grammar: Grammar,
  limits: Limits,
  diagnostics: Diagnostics,
): Automaton | undefined {
  const items = itemTableOf(grammar);
  const collection = buildCollection(items, limits.parserStates);
  if ("kernels" in collection) {
    reportTooManyStates(items, collection, limits, diagnostics);
    return undefined;
  }
  const resolved = resolveStates(collection, lookaheadsOf(collection));
  const states = grammar.settings.keepUnreachableStates ? resolved : dropUnreachable(resolved);
  return {
    grammar,
    states,
    conflicts: findConflicts(grammar, states),
    neverReduced: findNeverReduced(grammar, states),
    resolutions: resolved.flatMap(({ resolutions }) => resolutions),
  };
}

function lookaheadsOf(collection: Collection): Lookaheads {
  if (hasSimpleLookaheads(collection.items.grammar)) return simpleReductionLookaheads(collection);
  const gotos = new Gotos(collection);
  return reductionLookaheads(gotos, followSets(gotos));
}
