// Draws Thompson's NFA as textbooks do: each fragment is a box with its start at the left and its
// end at the right, on one line. Choices go above and below that line, and loops around it.
import type { Fragment, NfaEdge, ThompsonNfa } from "../../theory/patterns/thompson.ts";
import type { Arrow, Vertex } from "../model.ts";
import { arrowHead, borderToward, written } from "./graph-layout.ts";
import type { GraphLayout, GraphNode, PlacedEdge, Point } from "./graph-layout.ts";
import { textWidth } from "./text-width.ts";
import { ENTRY_LENGTH, nodeOf } from "./vertices.ts";

/** From the middle of the start state: to that of the end state, and to the top and the bottom. */
interface Extent {
  readonly width: number;
  readonly up: number;
  readonly down: number;
}

const ARC_ROOM = 22;
const PADDING = 6;
const MARGIN = 14;

export function layOutNfa(
  nfa: ThompsonNfa,
  vertices: readonly Vertex[],
  arrowOf: (edge: NfaEdge) => Arrow,
): GraphLayout<number> {
  // Nothing leaves an accepting state, so there is room for its caption to the right.
  const nodes = vertices.map(nodeOf).map((node): GraphNode => ({
    ...node,
    caption: node.caption && { ...node.caption, isBeside: true },
  }));
  const radius = nodes.at(-1)!.width / 2;
  const step = 2 * radius + 40;
  const extents = measure(nfa, radius, step, (edge) => textWidth(arrowOf(edge).label));
  const whole = extents.get(nfa.fragments.at(-1)!)!;
  const origin = { x: MARGIN + ENTRY_LENGTH + radius, y: MARGIN + whole.up };
  const points = place(nfa, extents, step, origin);
  const placed = new Map(nodes.map((node) => [node.id, { ...node, ...points[node.id] }]));
  const edges = nfa.fragments.flatMap((fragment) =>
    fragment.edges.map((edge): PlacedEdge => {
      const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
      const { up, down } = extents.get(fragment)!;
      const level = edge.role === "back" ? from.y - up + 8 : from.y + down - 8;
      const isArc = edge.role === "back" || edge.role === "skip";
      const line = fragment.kind === "rules" ? fan : straight;
      return { ...arrowOf(edge), ...(isArc ? arc(from, to, level) : line(from, to)) };
    }),
  );
  const overhang = nodes.reduce(
    (most, { caption }) => Math.max(most, radius + (caption?.width ?? 0)),
    radius,
  );
  const height = origin.y + whole.down + MARGIN;
  return { width: origin.x + whole.width + overhang + MARGIN, height, nodes: placed, edges };
}

function measure(
  { fragments }: ThompsonNfa,
  radius: number,
  step: number,
  labelWidth: (edge: NfaEdge) => number,
): Map<Fragment, Extent> {
  const extents = new Map<Fragment, Extent>();
  const extentOf = ({ kind, parts: own, edges }: Fragment): Extent => {
    const parts = own.map((part) => extents.get(part)!);
    const most = (side: keyof Extent): number => parts.reduce((a, b) => Math.max(a, b[side]), 0);
    const sum = (side: keyof Extent): number => parts.reduce((a, b) => a + b[side], 0);
    const height = ({ up, down }: Extent): number => up + down + PADDING;
    switch (kind) {
      case "edge":
        return { width: step + Math.max(0, labelWidth(edges[0]) - 10), up: radius, down: radius };
      case "sequence":
        return { width: sum("width"), up: most("up"), down: most("down") };
      case "choice":
        return { width: most("width") + 2 * step, up: height(parts[0]), down: height(parts[1]) };
      case "rules": {
        const half = (sum("up") + sum("down") + parts.length * 2 * PADDING) / 2;
        const reach = Math.max(half, radius);
        return { width: most("width") + 2 * step, up: reach, down: reach };
      }
      default:
        return {
          width: most("width") + 2 * step,
          up: most("up") + (kind === "optional" ? 0 : ARC_ROOM),
          down: most("down") + (kind === "plus" ? 0 : ARC_ROOM),
        };
    }
  };
  for (const fragment of fragments) extents.set(fragment, extentOf(fragment));
  return extents;
}

/** From the whole down to its parts: a fragment places its end, and the starts of its parts. */
function place(
  { fragments }: ThompsonNfa,
  extents: ReadonlyMap<Fragment, Extent>,
  step: number,
  origin: Point,
): Point[] {
  const points = [origin];
  for (const fragment of fragments.toReversed()) {
    const { kind, start, end, parts } = fragment;
    const { x, y } = points[start];
    const { width, up } = extents.get(fragment)!;
    if (kind !== "rules") points[end] = { x: x + width, y };
    let [left, top] = [x, y - up];
    parts.forEach((part, at) => {
      const own = extents.get(part)!;
      const offset = kind !== "choice" ? 0 : at === 0 ? -own.down - PADDING : own.up + PADDING;
      if (kind === "sequence") points[part.start] = { x: left, y };
      else if (kind === "rules") points[part.start] = { x: x + 2 * step, y: top + own.up };
      else points[part.start] = { x: x + (width - own.width) / 2, y: y + offset };
      left += own.width;
      top += own.up + own.down + 2 * PADDING;
    });
  }
  return points;
}

type Placed = GraphNode & Point;
type Route = Pick<PlacedEdge, "path" | "arrow" | "labelAt">;

function straight(from: Placed, to: Placed): Route {
  const [tail, tip] = [borderToward(from, to), borderToward(to, from)];
  const labelAt = { x: (tail.x + tip.x) / 2 - 2, y: (tail.y + tip.y) / 2 - 10 };
  return { path: `M${written(tail)}L${written(tip)}`, arrow: arrowHead(tail, tip), labelAt };
}

/** It arrives level, however far above or below its target is. */
function fan(from: Placed, to: Placed): Route {
  const tail = { x: from.x + from.width / 2, y: from.y };
  const tip = { x: to.x - to.width / 2, y: to.y };
  const x = tail.x + (tip.x - tail.x) / 4;
  const controls = [tail, tip].map(({ y }) => written({ x, y }));
  return {
    path: `M${written(tail)}C${controls.join(" ")} ${written(tip)}`,
    arrow: arrowHead({ x, y: tip.y }, tip),
    labelAt: { x: tip.x - 16, y: tip.y - 10 },
  };
}

/** Up or down to `level`, along it, and back. */
function arc(from: Placed, to: Placed, level: number): Route {
  const [tail, tip] = [from, to].map((node) => borderToward(node, { x: node.x, y: level }));
  const turn = Math.sign(tip.x - tail.x) * 30;
  const at = (x: number): string => written({ x, y: level });
  const out = `C${at(tail.x)} ${at(tail.x)} ${at(tail.x + turn)}`;
  const back = `C${at(tip.x)} ${at(tip.x)} ${written(tip)}`;
  return {
    path: `M${written(tail)}${out}L${at(tip.x - turn)}${back}`,
    arrow: arrowHead({ x: tip.x - turn / 10, y: level }, tip),
    labelAt: { x: (tail.x + tip.x) / 2, y: level },
  };
}
