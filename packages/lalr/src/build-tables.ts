import { findDescriptions } from "./descriptions.ts";
import { findForks } from "./forks.ts";
import type { Automaton, ParseTables, State } from "./model.ts";
import { SequenceSet } from "./sequence-set.ts";

/** The ACTION and GOTO tables, each distinct row stored once. */
export function buildTables(automaton: Automaton): ParseTables {
  const { grammar, states } = automaton;
  const { tokenCount, symbols, starts } = grammar;
  const actionRows = new SequenceSet();
  const gotoRows = new SequenceSet();
  const actionRowOf = new Int32Array(states.length);
  const defaultActionOf = new Int32Array(states.length);
  const gotoRowOf = new Int32Array(states.length);
  const actionRow = new Int32Array(tokenCount);
  const gotoRow = new Int32Array(symbols.length - tokenCount);
  const emptyGotoRow = gotoRows.intern(gotoRow);

  for (const state of states) {
    const { id, transitions } = state;
    defaultActionOf[id] = -(state.defaultReduction ?? 0);
    const asksForToken = fillActionRow(actionRow, state, defaultActionOf[id]);
    actionRowOf[id] = asksForToken ? actionRows.intern(actionRow) : -1;
    gotoRowOf[id] = emptyGotoRow;
    if ((transitions.at(-1)?.symbol ?? 0) >= tokenCount) {
      fillGotoRow(gotoRow, state, tokenCount);
      gotoRowOf[id] = gotoRows.intern(gotoRow);
    }
  }
  return {
    actionRows: actionRows.sequences,
    actionRowOf,
    defaultActionOf,
    gotoRows: gotoRows.sequences,
    gotoRowOf,
    finalStates: states
      .filter(({ reductions }) => reductions.length > 0 && reductions[0].rule < starts.length)
      .map(({ id }) => id),
    kernels: states.map(({ kernel }) => kernel),
    forks: findForks(automaton),
    descriptions: findDescriptions(automaton),
  };
}

/** Writes the weakest actions first. Returns whether any token's action is not the default. */
function fillActionRow(row: Int32Array, state: State, defaultAction: number): boolean {
  const { reductions, transitions, errors } = state;
  if (reductions.length > 0 && !reductions[0].lookaheads) return false;
  row.fill(defaultAction);
  for (let at = reductions.length - 1; at >= 0; at--) {
    const { rule, lookaheads = [] } = reductions[at];
    for (let next = 0; next < lookaheads.length; next++) row[lookaheads[next]] = -rule;
  }
  for (let at = 0; at < transitions.length && transitions[at].symbol < row.length; at++) {
    row[transitions[at].symbol] = transitions[at].target;
  }
  for (const token of errors) row[token] = 0;
  for (let token = 0; token < row.length; token++) if (row[token] !== defaultAction) return true;
  return false;
}

function fillGotoRow(row: Int32Array, { transitions }: State, tokenCount: number): void {
  row.fill(0);
  for (let at = transitions.length - 1; at >= 0 && transitions[at].symbol >= tokenCount; at--) {
    row[transitions[at].symbol - tokenCount] = transitions[at].target;
  }
}
