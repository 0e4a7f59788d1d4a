import type { StateId } from "@tsbison/lalr";
import {
  automatonGraph,
  itemsTable,
  listed,
  mergesTable,
  placeGraph,
  plain,
} from "@tsbison/report/figures";
import { span, stateName, TooLarge, words } from "@tsbison/report/figures";
import type { GrammarStudy, Graph, LrMachine, Merges, Span, Text } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../../theory/attempt.ts";
import { replaceRoute } from "../../ui/route.ts";
import { classes, counted } from "../../ui/text.ts";
import type { Context } from "./context.ts";
import { Controls, type Telling } from "./controls.tsx";
import { GraphPanel, hueOf } from "./graph-panel.tsx";
import { hrefOf } from "./places.ts";
import { TablePanel } from "./table-panel.tsx";

/** A larger automaton is drawn around the selected state, and only that state's items are listed. */
const WHOLE = { states: 40, transitions: 120 };
const NEIGHBOURS = 8;
/** The LR(1) states of a larger LALR automaton are built only when that table type is chosen. */
const MOST_MERGED = 300;

export function StatesPart({ study, place, linker }: Context): VNode {
  const { notation } = study;
  const machine = study.machine(place.type);
  const at = Math.max(0, machine.states.indexOf(place.row as StateId));
  const state = machine.states[at];
  const merges = mergesFor(study, machine);
  const isWhole = useMemo(() => isSmall(machine), [machine]);
  const { graph, layout, items } = useMemo(() => {
    const drawn = automatonGraph(machine, notation, isWhole ? undefined : around(machine, state));
    const graph = merges ? withMerges(drawn, machine, merges) : drawn;
    const items = itemsTable(machine, notation, isWhole ? undefined : [state]);
    return { graph, layout: placeGraph(graph), items };
  }, [machine, isWhole || state]);
  const merged = useMemo(() => merges && mergesTable(merges, notation), [merges]);
  const frames = useMemo(() => machine.states.map(() => ({ step: { kind: "state" } })), [machine]);

  const conflicted = new Set(machine.automaton.conflicts.map(({ state }) => state));
  const conflicts = new Map([...conflicted].map((each) => [machine.numberOf(each), true]));
  const mergedState = (each: StateId): StateId | undefined =>
    machine === merges?.lr1 ? merges.wholeOf(each) : each;
  const sharing = useMemo(
    () => merges?.lalr.states.filter((each) => merges.partsOf(each).length > 1) ?? [],
    [merges],
  );
  const hueOfMerged = (each: StateId | undefined): string | undefined =>
    sharing.includes(each!) ? hueOf(sharing.indexOf(each!)) : undefined;
  const select = (each: StateId): void =>
    replaceRoute(hrefOf({ ...place, row: each, column: undefined }));
  const listedStates = isWhole ? machine.states : [state];
  const owners = listedStates.flatMap((each) => machine.itemsOf(each).map(() => each));
  return (
    <div class={classes("view theory-states", !merged && "no-merges")}>
      <Controls
        {...{ frames, conflicts, at, linker }}
        goTo={(frame) => select(machine.states[frame])}
        telling={tell(study, machine, state, merges)}
      >
        <a class="quiet-link" href={hrefOf({ ...place, part: "table", row: state })}>
          Show in the table
        </a>
      </Controls>
      <GraphPanel
        {...{ graph, layout }}
        area="graph"
        what="automaton"
        title={graph.title}
        note={
          counted(machine.states.length, "state") +
          (isWhole ? "" : ", drawn around the selected one")
        }
        whole={() => automatonGraph(machine, notation)}
        focus={state}
        classOf={(id) =>
          classes(
            id === state && "current",
            conflicted.has(id as StateId) && "conflict",
            hueOfMerged(mergedState(id as StateId)),
          )
        }
        hrefOf={(id) => hrefOf({ ...place, row: id })}
        isLit={({ from, to }) => from === state || to === state}
      />
      <TablePanel
        area="items"
        what="items"
        table={items}
        whole={() => itemsTable(machine, notation)}
        linker={linker}
        row={owners.indexOf(state)}
        onSelect={(row) => select(owners[row])}
      />
      {merges && merged && (
        <TablePanel
          area="merges"
          what="merges"
          title="What LALR merges"
          note={`${merges.lr1.states.length} states into ${merges.lalr.states.length}`}
          table={merged}
          linker={linker}
          row={merges.lalr.states.indexOf(mergedState(state)!)}
          rowClass={(row) => hueOfMerged(merges.lalr.states[row])}
          onSelect={(row) => {
            const whole = merges.lalr.states[row];
            select(machine === merges.lalr ? whole : merges.partsOf(whole)[0]);
          }}
        />
      )}
    </div>
  );
}

function mergesFor(study: GrammarStudy, { type, states }: LrMachine): Merges | undefined {
  const isWanted = type === "canonical-lr" || (type === "lalr" && states.length <= MOST_MERGED);
  const merges = isWanted ? attempt(() => study.merges) : undefined;
  return merges instanceof TooLarge ? undefined : merges;
}

function isSmall(machine: LrMachine): boolean {
  const { states } = machine;
  if (states.length > WHOLE.states) return false;
  return states.flatMap((state) => machine.transitionsOf(state)).length <= WHOLE.transitions;
}

function predecessorsOf(machine: LrMachine, state: StateId): StateId[] {
  return machine.states.filter((from) =>
    machine.transitionsOf(from).some(({ target }) => target === state),
  );
}

/** The state that it was found from, itself, and some of its successors. */
function around(machine: LrMachine, state: StateId): StateId[] {
  const before = predecessorsOf(machine, state).slice(0, 1);
  const after = machine.transitionsOf(state).map(({ target }) => target);
  return [...new Set([...before, state, ...after.slice(0, NEIGHBOURS)])];
}

/** The states of LR(1) that are merged with a state, or into it. None if it stands alone. */
function partnersOf(machine: LrMachine, state: StateId, merges: Merges): readonly StateId[] {
  const whole = machine === merges.lalr ? state : merges.wholeOf(state);
  const parts = whole === undefined ? [] : merges.partsOf(whole);
  return parts.length > 1 ? parts : [];
}

function withMerges(graph: Graph, machine: LrMachine, merges: Merges): Graph {
  const vertices = graph.vertices.map((vertex) => {
    const parts = partnersOf(machine, vertex.id as StateId, merges);
    if (parts.length === 0) return vertex;
    const isMerged = machine === merges.lalr;
    const numbers = parts
      .filter((part) => isMerged || part !== vertex.id)
      .map((part) => merges.lr1.numberOf(part));
    return {
      ...vertex,
      remark: `${isMerged ? "merges" : "merges with"} ${plain(listed(numbers, 3))}`,
    };
  });
  return { ...graph, vertices };
}

function tell(
  { notation }: GrammarStudy,
  machine: LrMachine,
  state: StateId,
  merges?: Merges,
): Telling {
  const named = (of: LrMachine, id: StateId): Span => {
    const to = of === machine ? "state" : of === merges?.lalr ? "lalr-state" : "lr1-state";
    return span("state", stateName(of, id, notation), { to, id });
  };
  const [from] = predecessorsOf(machine, state);
  const symbol = notation.symbol(machine.automaton.states[state].accessingSymbol);
  const origin =
    from === undefined
      ? words`${named(machine, state)} is the closure of the first item.`
      : words`${named(machine, state)} is GOTO(${named(machine, from)}, ${symbol}): the dot moves over ${symbol}, and the closure adds the rest.`;
  const merging = (): Text => {
    const parts = merges ? partnersOf(machine, state, merges) : [];
    if (!merges || parts.length === 0) return [];
    const names = listed(
      parts.map((part) => named(merges.lr1, part)),
      4,
    );
    const whole = machine === merges.lalr ? "this one" : named(merges.lalr, merges.wholeOf(state)!);
    return words` LALR merges ${names} of LR(1), which differ only in their lookaheads, into ${whole}.`;
  };
  return {
    verb: from === undefined ? "Closure" : "Goto",
    hue: "goto",
    sentence: words`${origin}${merging()}`,
  };
}
