import type { Index } from "@tsbison/core";
import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";

export type StateId = Index<"parser state">;

export const START_STATE = 0 as StateId;

export interface Item {
  readonly rule: RuleId;
  /** How many symbols stand before the dot. */
  readonly dot: number;
}

export interface Transition {
  readonly symbol: SymbolId;
  readonly target: StateId;
}

export interface Reduction {
  readonly rule: RuleId;
  /** Ascending, less those that precedence took away. Absent where the state needs none. */
  readonly lookaheads?: readonly SymbolId[];
}

/** A shift/reduce conflict that precedence settled. */
export interface Resolution {
  readonly rule: RuleId;
  readonly token: SymbolId;
  readonly outcome: "shift" | "reduce" | "error";
  readonly reason: "precedence" | "associativity";
}

/** A token on which a state has several actions. The shift wins, or else the earliest rule. */
export interface Conflict {
  readonly state: StateId;
  readonly token: SymbolId;
  readonly shifts: boolean;
  readonly rules: readonly RuleId[];
}

export interface ConflictCounts {
  readonly shiftReduce: number;
  readonly reduceReduce: number;
}

export interface State {
  readonly id: StateId;
  /** The symbol on every transition into it; `$end` for state 0. */
  readonly accessingSymbol: SymbolId;
  readonly kernel: readonly Item[];
  /** By ascending symbol, less the shifts that precedence took away. */
  readonly transitions: readonly Transition[];
  /** By ascending rule. */
  readonly reductions: readonly Reduction[];
  /** The tokens that `%nonassoc` makes errors. */
  readonly errors: readonly SymbolId[];
  readonly resolutions: readonly Resolution[];
  readonly defaultReduction?: RuleId;
}

/** Numbered as bison's reports number it. */
export interface Automaton {
  readonly grammar: Grammar;
  readonly states: readonly State[];
  readonly conflicts: readonly Conflict[];
  /** The rules that conflicts leave with no reduction. */
  readonly neverReduced: readonly RuleId[];
  /** All that precedence settled, also in the states that were then dropped as unreachable. */
  readonly resolutions: readonly Resolution[];
}

/**
 * What a parser runs on. States with equal rows share one. An action above zero shifts to that
 * state, one below zero reduces by that rule, and zero is an error.
 */
export interface ParseTables {
  /** One entry for each token, with the state's default action filled in. */
  readonly actionRows: readonly Int32Array[];
  /** For each state; -1 when it takes its default action without asking for a token. */
  readonly actionRowOf: Int32Array;
  readonly defaultActionOf: Int32Array;
  /** One entry for each nonterminal, `$accept` first; zero where there is no transition. */
  readonly gotoRows: readonly Int32Array[];
  readonly gotoRowOf: Int32Array;
  /** Entering one of these, by shifting `$end`, accepts. */
  readonly finalStates: readonly StateId[];
  /** The conflicts of a `%glr-parser`. The rows have only the first action of each. */
  readonly forks: readonly Fork[];
  readonly descriptions: readonly Description[];
  /** Each state's, by which a repair finds the shortest way to the end. */
  readonly kernels: readonly (readonly Item[])[];
}

/** A nonterminal that a message may name in place of the tokens that start it. */
export interface Description {
  readonly symbol: SymbolId;
  readonly first: readonly SymbolId[];
  /** It can start where the stack ends in one of these runs of states. */
  readonly places: readonly (readonly StateId[])[];
}

/** Where a GLR parser splits: a state, a token, and all the actions that it takes. */
export interface Fork {
  readonly state: StateId;
  readonly token: SymbolId;
  readonly actions: readonly number[];
}

/** For an action above zero. */
export function stateShiftedTo(action: number): StateId {
  return action as StateId;
}

/** For an action below zero. */
export function ruleReducedBy(action: number): RuleId {
  return -action as RuleId;
}
