import type { StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import {
  layOutGraph,
  LR_NAMES,
  type GraphEdge,
  type GraphLayout,
  type GraphNode,
} from "@tsbison/report/figures";
import { GraphDiagram } from "../../diagrams/graph.tsx";
import type { ParserModel } from "../../page/parser-model.ts";
import { Checkbox, Panel } from "../../ui/controls.tsx";
import { useKept } from "../../ui/kept.ts";
import { link } from "../../ui/route.ts";
import type { WithParser } from "../../ui/symbols.tsx";
import { classes, counted, shorten, textWidth } from "../../ui/text.ts";
import { ParserExport } from "../theory/exports.tsx";
import { shortItem, tellingLookaheads } from "./short-item.ts";

/** Up to so many transitions the whole automaton is drawn at first, and can be drawn. */
const WHOLE = { atFirst: 30, atMost: 300 };
const NEIGHBOURS = { before: 8, after: 12 };
const MOST_ITEMS = 3;
const LINE_HEIGHT = 16;
const HEADING_HEIGHT = 22;
const TABLE_NAMES = { ...LR_NAMES, "canonical-lr": "Canonical LR(1)" };

function linesOf(parser: ParserModel, state: StateId): string[] {
  const { kernel } = parser.data.states[state];
  const shown = kernel.length > MOST_ITEMS + 1 ? kernel.slice(0, MOST_ITEMS) : kernel;
  const lookaheads = tellingLookaheads(parser, state);
  const lines = shown.map(
    (item, at) => shortItem(parser, item, 40) + (lookaheads?.[at] ? `, ${lookaheads[at]}` : ""),
  );
  return shown === kernel ? lines : [...lines, `and ${kernel.length - shown.length} more`];
}

function layOutStates(
  parser: ParserModel,
  transitions: readonly [StateId, StateId][],
): GraphLayout<StateId> {
  const nodes = [...new Set(transitions.flat())].map((id): GraphNode<StateId> => {
    const lines = linesOf(parser, id);
    const width = Math.max(110, ...lines.map(textWidth)) + 20;
    return { id, width, height: HEADING_HEIGHT + lines.length * LINE_HEIGHT + 8, isRound: false };
  });
  const depths = depthsAlong(transitions);
  const edges = transitions.map(([from, to]): GraphEdge<StateId> => {
    const symbol = parser.data.states[to].accessingSymbol;
    const [title, kind] = [parser.name(symbol), parser.isToken(symbol) ? "token" : "nonterminal"];
    return {
      from,
      to,
      label: shorten(title, 18),
      title,
      class: kind,
      isBack: depths.get(to)! < depths.get(from)!,
    };
  });
  return layOutGraph(nodes, edges);
}

/** The transitions come breadth first, so the first that enters a state is on a shortest path. */
function depthsAlong(transitions: readonly [StateId, StateId][]): Map<StateId, number> {
  const depths = new Map<StateId, number>();
  for (const [from, to] of transitions) {
    if (!depths.has(from)) depths.set(from, 0);
    if (!depths.has(to)) depths.set(to, depths.get(from)! + 1);
  }
  return depths;
}

function neighbourhood(
  parser: ParserModel,
  state: StateId,
): { layout: GraphLayout<StateId>; hidden: number } {
  const before = parser.predecessorsOf(state).filter((from) => from !== state);
  const after = parser.successorsOf(state);
  const transitions = [
    ...before.slice(0, NEIGHBOURS.before).map((from): [StateId, StateId] => [from, state]),
    // The last are the nonterminals, which say more than hundreds of keywords do.
    ...after.slice(-NEIGHBOURS.after).map((to): [StateId, StateId] => [state, to]),
  ];
  const hidden = before.length + after.length - transitions.length;
  // A state with one way out, as the first often is, says little without the step after it.
  if (after.length === 1 && before.length === 0) {
    const further = parser.successorsOf(after[0]).slice(-NEIGHBOURS.after);
    transitions.push(...further.map((to): [StateId, StateId] => [after[0], to]));
  }
  return { layout: layOutStates(parser, transitions), hidden };
}

/** Absent when there are too many to draw. */
function allTransitions(parser: ParserModel): [StateId, StateId][] | undefined {
  const { length } = parser.data.states;
  if (length > WHOLE.atMost) return undefined;
  const transitions = parser.stateIds.flatMap((from) =>
    parser.successorsOf(from).map((to): [StateId, StateId] => [from, to]),
  );
  return transitions.length > WHOLE.atMost ? undefined : transitions;
}

export function StateGraph({ parser, state }: WithParser & { state: StateId }): VNode {
  const [wantsWhole, setWantsWhole] = useKept<boolean | undefined>("whole automaton", undefined);
  const all = useMemo(() => allTransitions(parser), [parser]);
  const isWhole = all !== undefined && (wantsWhole ?? all.length <= WHOLE.atFirst);
  const { layout, hidden } = useMemo(
    () =>
      isWhole ? { layout: layOutStates(parser, all), hidden: 0 } : neighbourhood(parser, state),
    [parser, isWhole || state],
  );
  const note = `around state ${state}${hidden > 0 ? `; ${counted(hidden, "transition")} not drawn` : ""}`;
  return (
    <Panel
      area="graph"
      title={`${TABLE_NAMES[parser.data.lrType]} automaton`}
      note={!isWhole && note}
      tools={[
        all && <Checkbox label="All states" checked={isWhole} onChange={setWantsWhole} />,
        <ParserExport parser={parser} what="automaton" />,
      ]}
    >
      <GraphDiagram
        label="The parser's automaton"
        layout={layout}
        selected={state}
        isLit={({ from, to }) => from === state || to === state}
        node={(node) => <StateBox parser={parser} {...node} />}
      />
    </Panel>
  );
}

function StateBox({ parser, id, width, height }: WithParser & GraphNode<StateId>): VNode {
  const [left, top] = [-width / 2, -height / 2];
  const hasConflict = parser.conflictsIn(id).length > 0;
  const remark = hasConflict ? "conflict" : parser.isFinal(id) && "accept";
  return (
    <a class={classes("state-box", remark)} href={link.state(id)}>
      <rect x={left} y={top} width={width} height={height} rx={7} />
      <text class="heading" x={left + 10} y={top + 13}>
        State {id}
      </text>
      <text class="remark" x={-left - 10} y={top + 13}>
        {remark}
      </text>
      {linesOf(parser, id).map((line, at) => (
        <text x={left + 10} y={top + HEADING_HEIGHT + (at + 0.5) * LINE_HEIGHT + 1}>
          {line}
        </text>
      ))}
    </a>
  );
}
