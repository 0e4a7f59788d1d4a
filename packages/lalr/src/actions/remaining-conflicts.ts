import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";
import { positionIn } from "../lr0/collection.ts";
import type { Conflict, ConflictCounts, State, StateId } from "../model.ts";
import { tokensWon } from "./default-reduction.ts";

/** By state, then by token. */
export function findConflicts({ tokenCount }: Grammar, states: readonly State[]): Conflict[] {
  const conflicts: Conflict[] = [];
  const actionCounts = new Int32Array(tokenCount);
  for (const { id, transitions, reductions } of states) {
    if (!reductions[0]?.lookaheads) continue;
    const contested: SymbolId[] = [];
    actionCounts.fill(0);
    for (const { symbol } of transitions) if (symbol < tokenCount) actionCounts[symbol] = 1;
    for (const { lookaheads = [] } of reductions) {
      for (const token of lookaheads) if (++actionCounts[token] === 2) contested.push(token);
    }
    for (const token of contested.sort((a, b) => a - b)) {
      const rules = reductions
        .filter(({ lookaheads = [] }) => positionIn(lookaheads, token) >= 0)
        .map(({ rule }) => rule);
      conflicts.push({ state: id, token, shifts: actionCounts[token] > rules.length, rules });
    }
  }
  return conflicts;
}

/** As bison counts: on one token, one shift/reduce at most, and a reduce/reduce for each extra rule. */
export function countConflicts(conflicts: readonly Conflict[]): ConflictCounts {
  return {
    shiftReduce: conflicts.filter(({ shifts }) => shifts).length,
    reduceReduce: conflicts.reduce((count, { rules }) => count + rules.length - 1, 0),
  };
}

/** Only the states that have conflicts, in ascending order. */
export function conflictsByState(conflicts: readonly Conflict[]): Map<StateId, Conflict[]> {
  const byState = new Map<StateId, Conflict[]>();
  for (const conflict of conflicts) {
    const ofState = byState.get(conflict.state);
    if (ofState) ofState.push(conflict);
    else byState.set(conflict.state, [conflict]);
  }
  return byState;
}

export function findNeverReduced(grammar: Grammar, states: readonly State[]): RuleId[] {
  // A GLR parser would try every action of a conflict.
  if (grammar.settings.keepsConflicts) return [];
  const isReduced = new Uint8Array(grammar.rules.length);
  for (const state of states) {
    if (state.defaultReduction !== undefined) isReduced[state.defaultReduction] = 1;
    if (state.reductions.every(({ rule }) => isReduced[rule])) continue;
    tokensWon(grammar, state).forEach((wins, at) => {
      if (wins > 0) isReduced[state.reductions[at].rule] = 1;
    });
  }
  return grammar.rules.map(({ id }) => id).filter((rule) => !isReduced[rule]);
}
