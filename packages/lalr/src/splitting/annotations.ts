// Phase 2 of IELR(1): from each conflict, walk back to every state whose lookaheads bear on it.
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { BitMatrix } from "../bit-matrix.ts";
import { followSets } from "../lookaheads/follow.ts";
import { kernelLookaheads } from "../lookaheads/kernel-lookaheads.ts";
import { reductionLookaheads } from "../lookaheads/lookback.ts";
import { stateIdsOf, type Collection } from "../lr0/collection.ts";
import { moveDot, type ItemId } from "../lr0/items.ts";
import type { StateId } from "../model.ts";
import type { Budget } from "./budget.ts";
import { findInadequacies, winnerAmong, type Inadequacy } from "./inadequacy.ts";
import type { LookaheadFlow } from "./lookahead-flow.ts";

/**
 * When a state brings one rule into a conflict: always, or if any of the kernel items at these
 * positions has the conflict's token as a lookahead.
 */
type Contribution = "always" | readonly number[];

/** How the lookaheads of one LR(0) state decide a conflict, there or in a later state. */
export interface Annotation {
  readonly inadequacy: Inadequacy;
  /** One for each rule of the inadequacy. */
  readonly contributions: readonly Contribution[];
}

/** The rules that a state with these kernel lookaheads brings into the conflict. */
export function contributingRules(annotation: Annotation, lookaheads: BitMatrix): RuleId[] {
  const { token, rules } = annotation.inadequacy;
  return rules.filter((_, at) => {
    const contribution = annotation.contributions[at];
    return contribution === "always" || contribution.some((item) => lookaheads.has(item, token));
  });
}

/** The annotations of each LR(0) state. */
export function annotate(flow: LookaheadFlow, budget: Budget): Annotation[][] {
  const { gotos } = flow;
  const { items, states } = gotos.collection;
  const follows = followSets(gotos);
  const lalrLookaheads = kernelLookaheads(gotos, follows);
  const predecessorsOf = findPredecessors(gotos.collection);
  const annotationsOf = states.map((): Annotation[] => []);

  /** When one of these items of a state has the token as a lookahead. */
  const contributionOf = (state: StateId, of: readonly ItemId[], token: SymbolId): Contribution => {
    const positions = new Set<number>();
    for (const item of of) {
      const { kernelItems, goto } = flow.sourcesOf(state, item);
      if (goto !== undefined && flow.alwaysFollows.has(goto, token)) return "always";
      for (const at of kernelItems) if (lalrLookaheads[state].has(at, token)) positions.add(at);
    }
    return [...positions].sort((a, b) => a - b);
  };

  for (const inadequacy of findInadequacies(
    gotos.collection,
    reductionLookaheads(gotos, follows),
  )) {
    const { token } = inadequacy;
    const seen = new Set<string>();
    const pending: [StateId, readonly Contribution[]][] = [];
    const add = (state: StateId, contributions: readonly Contribution[]): void => {
      budget.spend(contributions.length);
      const annotation = { inadequacy, contributions };
      if (isSplitStable(gotos.collection, annotation)) return;
      const key = `${state} ${contributions.join(" ")}`;
      if (seen.has(key)) return;
      seen.add(key);
      annotationsOf[state].push(annotation);
      pending.push([state, contributions]);
    };

    // The paper's annotate_manifestation, then its annotate_predecessor.
    add(
      inadequacy.state,
      inadequacy.rules.map((rule) => {
        const completed = moveDot(items.firstItemOf[rule], items.grammar.rules[rule].rhs.length);
        return contributionOf(inadequacy.state, [completed], token);
      }),
    );
    for (const [state, contributions] of pending) {
      const itemsBefore = contributions.map((each) =>
        each === "always" ? each : each.map((at) => moveDot(states[state].kernel[at], -1)),
      );
      for (const predecessor of predecessorsOf[state]) {
        add(
          predecessor,
          itemsBefore.map((of) => (of === "always" ? of : contributionOf(predecessor, of, token))),
        );
      }
    }
  }
  return annotationsOf;
}

/** Whether the same action wins whatever the lookaheads, so that no split could matter. */
function isSplitStable({ items }: Collection, { inadequacy, contributions }: Annotation): boolean {
  const winnerWith = (extra?: number): unknown => {
    const rules = inadequacy.rules.filter(
      (_, at) => at === extra || contributions[at] === "always",
    );
    const winner = winnerAmong(items.grammar, inadequacy, rules);
    if (winner !== "error") return winner;
    // bison also tells one `%nonassoc` error from another by the rule that causes it.
    return `error ${rules.find((rule) => winnerAmong(items.grammar, inadequacy, [rule]) === winner)}`;
  };
  const certain = winnerWith();
  return contributions.every(
    (each, at) => each === "always" || each.length === 0 || winnerWith(at) === certain,
  );
}

function findPredecessors(collection: Collection): StateId[][] {
  const { states } = collection;
  const predecessorsOf = states.map((): StateId[] => []);
  for (const state of stateIdsOf(collection)) {
    for (const target of states[state].targets) predecessorsOf[target].push(state);
  }
  return predecessorsOf;
}
