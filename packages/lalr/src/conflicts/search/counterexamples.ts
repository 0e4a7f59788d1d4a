import type { RuleId } from "@tsbison/grammar";
import { hasSimpleLookaheads } from "../../lookaheads/simple.ts";
import type { StateId } from "../../model.ts";
import type { Clash, Counterexample, Derivation } from "../model.ts";
import type { ItemGraph, Place } from "./item-graph.ts";
import { deriveAlong } from "./nonunifying.ts";
import { findPrefix } from "./prefixes.ts";
import { StateSets } from "./state-sets.ts";
import { buildTree } from "./tree-builder.ts";
import { findUnifying } from "./unifying.ts";

/**
 * The configurations that the search may try. Every clash has the first round; those still open go
 * on to the next while the total lasts, so a hard one starves no easy one.
 */
export interface Effort {
  /** What one clash may try in each round. */
  readonly rounds: readonly number[];
  readonly total: number;
  /** Of the clashes for which it gives one value, one with an ambiguous example is enough. */
  readonly causeOf?: (clash: Clash) => unknown;
}

/** For the warnings, which every run on a grammar with conflicts waits for. */
export const QUICK: Effort = { rounds: [400, 4_000, 20_000], total: 100_000 };
/** For a report or a page, which the user has asked for. */
export const THOROUGH: Effort = { rounds: [400, 4_000, 40_000, 150_000], total: 600_000 };

export function findCounterexamples(
  graph: ItemGraph,
  clashes: readonly Clash[],
  effort: Effort,
): Counterexample[] {
  const sets = new StateSets(graph);
  const unified = new Map<Clash, [Derivation, Derivation]>();
  let open = clashes.filter(({ conflict }) => graph.depths[conflict.state] !== undefined);
  const { causeOf = (clash) => clash } = effort;
  const shownCauses = new Set<unknown>();
  let total = effort.total;
  for (const allowance of effort.rounds) {
    open = open.filter((clash) => {
      const isNeeded = total > 0 && !shownCauses.has(causeOf(clash));
      if (!isNeeded && allowance !== effort.rounds[0]) return false;
      const budget = { remaining: allowance };
      const found = findUnifying(graph, sets, clash.conflict, itemsOf(graph, clash), budget);
      total -= allowance - budget.remaining;
      if (!found) return budget.remaining <= 0;
      unified.set(clash, found);
      shownCauses.add(causeOf(clash));
      return false;
    });
  }
  return clashes.map((clash) => {
    const derivations = unified.get(clash);
    return derivations ? { kind: "unifying", derivations } : findNonunifying(graph, clash);
  });
}

/** The items that ask for the first action, of which a shift may have several, and the second's. */
function itemsOf(graph: ItemGraph, clash: Clash): [readonly Place[], Place] {
  const { conflict, earlier, reduce } = clash;
  const completed = (rule: RuleId): Place =>
    graph.place({ rule, dot: graph.facts.grammar.rules[rule].rhs.length });
  return [
    earlier === undefined ? graph.expecting(conflict.state, conflict.token) : [completed(earlier)],
    completed(reduce),
  ];
}

export function findNonunifying(graph: ItemGraph, clash: Clash): Counterexample {
  const { state, token } = clash.conflict;
  const [firsts, second] = itemsOf(graph, clash);
  const prefixFor = (reductions: readonly Place[]): StateId[] | undefined =>
    findPrefix(graph, [state], reductions, token);
  const derive = (path: StateId[] | undefined, items: readonly Place[]): Derivation =>
    path ? deriveAlong(graph, path, items, token) : buildTree(graph.facts, items[0], []);

  const firstReductions = clash.earlier === undefined ? [] : firsts;
  const common = prefixFor([...firstReductions, second]);
  const firstPath = common ?? prefixFor(firstReductions);
  const secondPath = common ?? prefixFor([second]);
  const isReached = graph.depths[state] !== undefined;
  if (!(firstPath && secondPath) && isReached && hasSimpleLookaheads(graph.facts.grammar)) {
    // Each derivation goes on with what can really come next.
    const path = secondPath ?? firstPath ?? graph.pathToStart(state);
    return {
      kind: "needless",
      derivations: [
        deriveAlong(graph, path, firsts, firstPath && token),
        deriveAlong(graph, path, [second], secondPath && token),
      ],
    };
  }
  return {
    kind: common ? "common-prefix" : firstPath && secondPath ? "separate-prefixes" : "unreachable",
    derivations: [derive(firstPath, firsts), derive(secondPath, [second])],
  };
}
