import type { SymbolId } from "@tsbison/grammar";
import { groupBy, type StateId } from "@tsbison/lalr";
import type { LrMachine } from "./machine.ts";

/** Which of the canonical LR(1) states each state of LALR stands for: those with its core. */
export class Merges {
  readonly lalr: LrMachine;
  readonly lr1: LrMachine;
  private readonly lalrByCore: Map<string, StateId>;
  private readonly lr1ByCore: Map<string, StateId[]>;

  constructor(lalr: LrMachine, lr1: LrMachine) {
    this.lalr = lalr;
    this.lr1 = lr1;
    this.lalrByCore = new Map(lalr.states.map((state) => [coreOf(lalr, state), state]));
    this.lr1ByCore = groupBy(lr1.states, (state) => coreOf(lr1, state));
  }

  partsOf(lalrState: StateId): readonly StateId[] {
    return this.lr1ByCore.get(coreOf(this.lalr, lalrState)) ?? [];
  }

  /** Absent only where precedence has cut the merged state off. */
  wholeOf(lr1State: StateId): StateId | undefined {
    return this.lalrByCore.get(coreOf(this.lr1, lr1State));
  }

  /** The tokens on which the merged state has a conflict that none of its parts has. */
  newConflictsIn(lalrState: StateId): SymbolId[] {
    const parts = this.partsOf(lalrState).map((state) => this.lr1.actionsOf(state));
    const isOld = (token: SymbolId): boolean =>
      parts.some((row) => (row.get(token)?.length ?? 0) > 1);
    return [...this.lalr.actionsOf(lalrState)]
      .filter(([token, actions]) => actions.length > 1 && !isOld(token))
      .map(([token]) => token);
  }
}

/** Equal for the states, of any table type, that have the same items but for their lookaheads. */
export function coreOf({ automaton }: LrMachine, state: StateId): string {
  return automaton.states[state].kernel.map(({ rule, dot }) => `${rule}.${dot}`).join();
}
