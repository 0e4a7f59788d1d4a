import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import { LR_NAMES, type LrAction, type LrMachine } from "../../theory/lr/machine.ts";
import type { Column, Table } from "../model.ts";
import type { Notation } from "../notation.ts";
import { counted, joinTexts, span, type Link, type Span, type Text } from "../text.ts";

export function stateSpan(machine: LrMachine, id: StateId, to: Link["to"] = "state"): Span {
  return span("state", String(machine.numberOf(id)), { to, id });
}

function actionSpan(machine: LrMachine, action: LrAction): Span {
  if (action.kind === "accept") return span("accept", "acc");
  return action.kind === "shift"
    ? span("shift", `s${machine.numberOf(action.state)}`, { to: "state", id: action.state })
    : span("reduce", `r${action.rule}`, { to: "rule", id: action.rule });
}

/** The symbols of the columns that follow the states' own. */
export function symbolColumns({ tokens, nonterminals }: Notation): SymbolId[] {
  return [...tokens, ...nonterminals];
}

export function lrTable(machine: LrMachine, notation: Notation): Table {
  const { tokenCount } = notation.grammar;
  const symbols = symbolColumns(notation);
  const cellOf = (actions: readonly LrAction[]): Text => {
    const spans = actions.map((action) => actionSpan(machine, action));
    const marked = spans.map((each): Span => ({ ...each, style: "conflict" }));
    return spans.length > 1 ? joinTexts(marked, "/") : spans;
  };
  const empty: Text = [];
  return {
    kind: "table",
    title: `${LR_NAMES[machine.type]} table`,
    columns: [
      { heading: ["State"], align: "right" },
      ...symbols.map((symbol): Column => {
        const group = symbol < tokenCount ? "ACTION" : "GOTO";
        return { heading: [notation.symbol(symbol)], group, align: "center" };
      }),
    ],
    rowCount: machine.states.length,
    row(index) {
      const state = machine.states[index];
      const cells = new Map<SymbolId, Text>();
      for (const [token, actions] of machine.actionsOf(state)) cells.set(token, cellOf(actions));
      for (const { symbol, target } of machine.transitionsOf(state)) {
        if (symbol < tokenCount) continue;
        cells.set(symbol, [{ ...stateSpan(machine, target), style: "goto" }]);
      }
      return [[stateSpan(machine, state)], ...symbols.map((symbol) => cells.get(symbol) ?? empty)];
    },
    notes: () => conflictNotes(machine),
  };
}

function conflictNotes({ automaton: { conflicts, resolutions } }: LrMachine): Text[] {
  const notes: Text[] = [];
  if (conflicts.length > 0) {
    const cells = counted(conflicts.length, "cell");
    notes.push([`There is a conflict in ${cells}. A parser takes the first action of each.`]);
  }
  if (resolutions.length > 0) {
    notes.push([`Precedence has settled ${counted(resolutions.length, "conflict")}.`]);
  }
  return notes;
}
