import type { ConditionId, DfaStateId } from "@tsbison/lexer-spec";
import type { VNode } from "preact";
import {
  layOutGraph,
  type GraphEdge,
  type GraphLayout,
  type GraphNode,
} from "@tsbison/report/figures";
import { GraphDiagram } from "../../diagrams/graph.tsx";
import type { ScannerModel } from "../../page/scanner-model.ts";
import { link } from "../../ui/route.ts";
import { classes, shorten, textWidth } from "../../ui/text.ts";

/** Up to so many transitions a DFA is drawn whole at first, and can be drawn whole. */
export const WHOLE = { atFirst: 80, atMost: 400 };
const LONGEST_LABEL = 24;
const LONGEST_TOKEN = 12;

function layOutDfa(
  scanner: ScannerModel,
  states: readonly DfaStateId[],
  isDrawn: (from: DfaStateId, to: DfaStateId) => boolean = () => true,
): GraphLayout<DfaStateId> {
  const drawn = new Set(states);
  const nodes = [...drawn].map((id): GraphNode<DfaStateId> => {
    const size = Math.max(32, textWidth(String(id)) + 14);
    const caption =
      scanner.accepts(id) > 0 ? { width: textWidth(captionOf(scanner, id)), height: 9 } : undefined;
    return { id, width: size, height: size, isRound: true, caption };
  });
  const edges = [...drawn].flatMap((state) =>
    scanner
      .edgesOf(state)
      .filter(({ target }) => drawn.has(target) && isDrawn(state, target))
      .map((edge): GraphEdge<DfaStateId> => {
        const title = scanner.label(edge);
        const isOther = title.length > LONGEST_LABEL && scanner.takesTheRest(state, edge);
        const label = isOther ? "any other" : shorten(title, LONGEST_LABEL);
        return { from: state, to: edge.target, label, title };
      }),
  );
  return layOutGraph(nodes, edges);
}

function captionOf(scanner: ScannerModel, state: DfaStateId): string {
  const rule = scanner.accepts(state);
  const token = scanner.tokenOf(rule);
  return token ? `rule ${rule}: ${shorten(token, LONGEST_TOKEN)}` : `rule ${rule}`;
}

/** Counts no further than it matters. */
export function transitionCount(scanner: ScannerModel, condition: ConditionId): number {
  const states = [...scanner.statesOf(condition).keys()].slice(0, WHOLE.atMost + 1);
  return states.reduce((sum: number, state) => sum + scanner.edgesOf(state).length, 0);
}

export function layOutWholeDfa(
  scanner: ScannerModel,
  condition: ConditionId,
): GraphLayout<DfaStateId> {
  return layOutDfa(scanner, [...scanner.statesOf(condition).keys()]);
}

/** The end of a path through the DFA, and up to `fanOut` of the states that can come next. */
export function layOutPath(
  scanner: ScannerModel,
  path: readonly DfaStateId[],
  fanOut: number,
): GraphLayout<DfaStateId> {
  const shown = [...new Set(path)].slice(-12);
  const last = path[path.length - 1];
  const next = scanner.edgesOf(last).slice(0, fanOut);
  const takes = edgesAlong(path);
  const isDrawn = (from: DfaStateId, to: DfaStateId): boolean =>
    from === last || (from === to && shown.includes(from)) || takes(from, to);
  return layOutDfa(scanner, [...shown, ...next.map(({ target }) => target)], isDrawn);
}

function edgesAlong(path: readonly DfaStateId[]): (from: DfaStateId, to: DfaStateId) => boolean {
  const taken = new Set(path.slice(1).map((to, at) => `${path[at]} ${to}`));
  return (from, to) => taken.has(`${from} ${to}`);
}

interface Props {
  readonly scanner: ScannerModel;
  readonly condition: ConditionId;
  readonly layout: GraphLayout<DfaStateId>;
  readonly selected: DfaStateId;
  /** Its edges are lit. */
  readonly path: readonly DfaStateId[];
}

export function DfaGraph({ scanner, condition, layout, selected, path }: Props): VNode {
  const takes = edgesAlong(path);
  const { midLine, atLineStart } = scanner.data.conditions[condition];
  const node = ({ id, width }: GraphNode<DfaStateId>): VNode => {
    const [rule, radius] = [scanner.accepts(id), width / 2];
    return (
      <a class={classes("dfa-state", rule > 0 && "accepting")} href={link.dfaState(condition, id)}>
        <title>
          {rule > 0 ? `Accepts rule ${rule}: ${scanner.patternOf(rule)}` : `State ${id}`}
        </title>
        {(id === midLine || id === atLineStart) && (
          <path class="entry-arrow" d={`M${-radius - 20} 0h18m-5-4 5 4-5 4`} />
        )}
        {id === atLineStart && id !== midLine && (
          <text x={-radius - 26} y={2}>
            ^
          </text>
        )}
        <circle r={radius} />
        {rule > 0 && <circle r={radius - 3} />}
        <text>{id}</text>
        {rule > 0 && (
          <text class="caption" y={radius + 9}>
            {captionOf(scanner, id)}
          </text>
        )}
      </a>
    );
  };
  return (
    <GraphDiagram
      label="The scanner's DFA"
      layout={layout}
      selected={selected}
      isLit={({ from, to }) => takes(from, to)}
      node={node}
    />
  );
}
