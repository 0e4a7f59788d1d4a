export * from "./model.ts";
export { precedenceOfRule } from "./actions/precedence.ts";
export { conflictsByState, countConflicts } from "./actions/remaining-conflicts.ts";
export { buildAutomaton } from "./build-automaton.ts";
export { buildTables } from "./build-tables.ts";
export { closureOf } from "./closure.ts";
export { firstAndFollow, type NonterminalSets } from "./first-and-follow.ts";
export { itemLookaheads, type ItemWithLookaheads } from "./item-lookaheads.ts";
export * from "./conflicts/index.ts";
