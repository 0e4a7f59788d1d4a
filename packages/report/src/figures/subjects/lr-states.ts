import type { SymbolId } from "@tsbison/grammar";
import { conflictsByState, hasSimpleLookaheads, START_STATE } from "@tsbison/lalr";
import type { ItemWithLookaheads, StateId } from "@tsbison/lalr";
import { LR_NAMES, type LrMachine } from "../../theory/lr/machine.ts";
import type { Merges } from "../../theory/lr/merges.ts";
import { rowsOf, type Graph, type Table, type Vertex } from "../model.ts";
import type { Notation } from "../notation.ts";
import { counted, joinTexts, listed, plain, span, words, type Text } from "../text.ts";
import { stateSpan } from "./lr-table.ts";

/** In one box of the drawing. */
const MOST = { items: 16, lookaheads: 8 };

export function stateName(machine: LrMachine, state: StateId, { isTextbook }: Notation): string {
  return `${isTextbook ? "I" : "State "}${machine.numberOf(state)}`;
}

/** LR(0) and SLR have the same items, with no lookaheads. */
function itemsKind(machine: LrMachine): { name: string; hasLookaheads: boolean } {
  const hasLookaheads = !hasSimpleLookaheads(machine.automaton.grammar);
  return { name: LR_NAMES[hasLookaheads ? machine.type : "lr0"], hasLookaheads };
}

/** Of all the states, or only of those given. */
export function itemsTable(machine: LrMachine, notation: Notation, states = machine.states): Table {
  const { name, hasLookaheads } = itemsKind(machine);
  const symbolAfter = ({ rule, dot }: ItemWithLookaheads): SymbolId | undefined =>
    notation.rhsOf(rule)[dot];
  const rowsFor = (state: StateId): Text[][] => {
    const targets = new Map(machine.transitionsOf(state).map((each) => [each.symbol, each.target]));
    const heading = [
      span("state", stateName(machine, state, notation), { to: "state", id: state }),
    ];
    return machine.itemsOf(state).map((item) => {
      const target = targets.get(symbolAfter(item)!);
      return [
        heading,
        notation.rule(item.rule, item.dot),
        ...(hasLookaheads ? [notation.lookaheads(item.lookaheads)] : []),
        target === undefined ? [] : [stateSpan(machine, target)],
      ];
    });
  };
  const owners = states.flatMap((state) => {
    const owner = { state, first: 0 };
    return machine.itemsOf(state).map(() => owner);
  });
  for (let index = owners.length - 1; index >= 0; index--) owners[index].first = index;
  let made: { state: StateId; rows: Text[][] } | undefined;
  const names = (symbols: readonly SymbolId[]): string[] => symbols.map((id) => notation.name(id));
  const recordOf = (state: StateId): unknown => ({
    state: machine.numberOf(state),
    items: machine.itemsOf(state).map(({ rule, dot, lookaheads }) => ({
      rule,
      lhs: notation.name(notation.grammar.rules[rule].lhs),
      rhs: names(notation.rhsOf(rule)),
      dot,
      lookaheads: hasLookaheads ? names(notation.ordered(lookaheads)) : undefined,
    })),
    transitions: Object.fromEntries(
      machine
        .transitionsOf(state)
        .map(({ symbol, target }) => [notation.name(symbol), machine.numberOf(target)]),
    ),
  });
  return {
    kind: "table",
    title: `${name} item sets`,
    columns: [
      { heading: ["State"] },
      { heading: ["Item"] },
      ...(hasLookaheads ? [{ heading: ["Lookaheads"] }] : []),
      { heading: ["Goes to"], align: "right" },
    ],
    isGrouped: true,
    rowCount: owners.length,
    row(index) {
      const { state, first } = owners[index];
      if (made?.state !== state) made = { state, rows: rowsFor(state) };
      return made.rows[index - first];
    },
    asJson: () => states.map(recordOf),
  };
}

/** Of all the states, or only of those given and the transitions among them. */
export function automatonGraph(
  machine: LrMachine,
  notation: Notation,
  states = machine.states,
): Graph {
  const { name, hasLookaheads } = itemsKind(machine);
  const { automaton } = machine;
  const conflicts = conflictsByState(automaton.conflicts);
  const lineOf = ({ rule, dot, lookaheads }: ItemWithLookaheads): string => {
    const item = plain(notation.rule(rule, dot));
    if (!hasLookaheads || lookaheads.length === 0) return item;
    // States with one core differ only in their lookaheads, so none of those may be left out.
    const most = machine.type === "lalr" ? MOST.lookaheads : undefined;
    const tokens = plain(notation.lookaheads(lookaheads, most));
    return notation.isTextbook ? `${item}, ${tokens}` : `${item}  [${tokens}]`;
  };
  const vertexOf = (id: StateId): Vertex => {
    const items = machine.itemsOf(id);
    const count = items.length > MOST.items ? automaton.states[id].kernel.length : items.length;
    const rest = count < items.length ? [`and ${items.length - count} by closure`] : [];
    return {
      id,
      name: stateName(machine, id, notation),
      lines: [...items.slice(0, count).map(lineOf), ...rest],
      remark: conflicts.has(id) ? "conflict" : machine.accepts(id) ? "accept" : undefined,
      isStart: id === START_STATE,
    };
  };
  const shown = new Set(states);
  const arrows = states.flatMap((from) =>
    machine
      .transitionsOf(from)
      .filter(({ target }) => shown.has(target))
      .map(({ symbol, target }) => {
        const { text, style } = notation.symbol(symbol);
        return { from, to: target, label: text, class: style };
      }),
  );
  return { kind: "graph", title: `${name} automaton`, vertices: states.map(vertexOf), arrows };
}

/** A row for each state of LALR. */
export function mergesTable(merges: Merges, notation: Notation): Table {
  const { lalr, lr1 } = merges;
  const rows = lalr.states.map((state) => {
    const parts = merges.partsOf(state).map((part) => stateSpan(lr1, part, "lr1-state"));
    const { kernel } = lalr.automaton.states[state];
    const core = kernel.slice(0, 3).map(({ rule, dot }) => notation.rule(rule, dot));
    const conflicts = parts.length > 1 ? merges.newConflictsIn(state) : [];
    return [
      [stateSpan(lalr, state, "lalr-state")],
      joinTexts(parts, ", "),
      joinTexts(kernel.length > core.length ? [...core, "…"] : core, ";  "),
      conflicts.length > 0 ? words`on ${listed(conflicts.map((id) => notation.symbol(id)))}` : [],
    ];
  });
  const counts = `${counted(lr1.states.length, "state")} of LR(1) into ${lalr.states.length}`;
  return {
    kind: "table",
    title: "The LR(1) states that LALR merges",
    columns: [
      { heading: ["LALR state"], align: "right" },
      ...["LR(1) states", "Kernel", "New conflict"].map((name) => ({ heading: [name] })),
    ],
    ...rowsOf(rows),
    notes: () => [[`LALR merges the ${counts}.`]],
  };
}
