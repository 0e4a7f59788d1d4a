import type { SymbolId } from "@tsbison/grammar";
import { buildCollection } from "./build-collection.ts";
import { closureOf } from "./closure.ts";
import { followSets } from "./lookaheads/follow.ts";
import { Gotos } from "./lookaheads/gotos.ts";
import { kernelLookaheads } from "./lookaheads/kernel-lookaheads.ts";
import { hasSimpleLookaheads, simpleLookaheads } from "./lookaheads/simple.ts";
import { successor, type Collection } from "./lr0/collection.ts";
import { itemTableOf } from "./lr0/items.ts";
import { START_STATE, type Automaton, type Item, type StateId } from "./model.ts";
import { SharedLists } from "./shared-lists.ts";

export interface ItemWithLookaheads extends Item {
  /** Ascending, and as they are before precedence takes any away. Empty for an `$accept` rule. */
  readonly lookaheads: readonly SymbolId[];
}

/**
 * Gives the items of any state, in the order of `closureOf`, each with its lookaheads. A parser
 * needs only those of reductions, so this builds the states again: call it once for an automaton.
 * Equal lookaheads are one array.
 */
export function itemLookaheads(automaton: Automaton): (state: StateId) => ItemWithLookaheads[] {
  const { grammar, states } = automaton;
  if (hasSimpleLookaheads(grammar)) return simpleItems(automaton);
  const collection = buildCollection(itemTableOf(grammar), Infinity) as Collection;
  const gotos = new Gotos(collection);
  const follows = followSets(gotos);
  const ofKernel = kernelLookaheads(gotos, follows);
  const origins = numbersBeforeDropping(automaton, collection);
  const lists = new SharedLists();
  return (state) =>
    closureOf(grammar, states[state]).map((item, at) => {
      const origin = origins[state];
      const lookaheads =
        at < states[state].kernel.length
          ? lists.of(ofKernel[origin], at)
          : lists.of(follows, gotos.find(origin, grammar.rules[item.rule].lhs));
      return { ...item, lookaheads };
    });
}

/** Under LR(0) and SLR, only a completed item has lookaheads. */
function simpleItems({ grammar, states }: Automaton): (state: StateId) => ItemWithLookaheads[] {
  const tokensOf = simpleLookaheads(grammar);
  const none: readonly SymbolId[] = [];
  return (state) =>
    closureOf(grammar, states[state]).map((item) => {
      const isCompleted = item.dot === grammar.rules[item.rule].rhs.length;
      return { ...item, lookaheads: isCompleted ? tokensOf(item.rule) : none };
    });
}

/** Walks both at once, to find each state's number from before unreachable ones were dropped. */
function numbersBeforeDropping({ states }: Automaton, collection: Collection): StateId[] {
  const origins = states.map(({ id }) => id);
  const reached = new Set([START_STATE]);
  for (const state of reached) {
    for (const { symbol, target } of states[state].transitions) {
      if (reached.has(target)) continue;
      origins[target] = successor(collection.states[origins[state]], symbol);
      reached.add(target);
    }
  }
  return origins;
}
