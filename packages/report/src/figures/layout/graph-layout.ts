import { Graph, layout, type Edge, type Point } from "@dagrejs/dagre";
import { groupBy } from "@tsbison/lalr";
import { textWidth } from "./text-width.ts";

export type { Point };

export interface GraphNode<Id extends number = number> {
  readonly id: Id;
  readonly width: number;
  readonly height: number;
  readonly isRound: boolean;
  /** Room to keep free below it, or to its right. */
  readonly caption?: { readonly width: number; readonly height: number; readonly isBeside?: true };
}

export interface GraphEdge<Id extends number = number> {
  readonly from: Id;
  readonly to: Id;
  readonly label: string;
  /** The label in full. */
  readonly title?: string;
  readonly class?: string;
  /** It runs from right to left, and so does not push its target further right. */
  readonly isBack?: boolean;
}

export interface PlacedEdge<Id extends number = number> extends GraphEdge<Id> {
  readonly path: string;
  readonly arrow: string;
  readonly labelAt: Point;
}

export interface GraphLayout<Id extends number> {
  readonly width: number;
  readonly height: number;
  /** Each with its centre. */
  readonly nodes: ReadonlyMap<Id, GraphNode<Id> & Point>;
  readonly edges: readonly PlacedEdge<Id>[];
}

const LABEL_HEIGHT = 16;
const LOOP_HEIGHT = 17;
const ARROW = { length: 8, halfWidth: 3.5 };

/** Lays a graph out from left to right. Loops are drawn here, above their nodes. */
export function layOutGraph<Id extends number>(
  nodes: readonly GraphNode<Id>[],
  edges: readonly GraphEdge<Id>[],
): GraphLayout<Id> {
  const graph = new Graph({ multigraph: true });
  // Many edges from one node need room to fan out.
  const fans = [...groupBy(edges, ({ from }) => from).values()].map(({ length }) => length);
  // And between tall boxes they would run along the sides.
  const rise = Math.min(80, Math.max(0, ...nodes.map(({ height }) => height - 94)));
  const ranksep = 36 + rise + 4 * Math.max(0, ...fans.map((fan) => fan - 8));
  graph.setGraph({ rankdir: "LR", nodesep: 10, edgesep: 8, ranksep, marginx: 36, marginy: 16 });
  const loops = new Map(
    edges.filter(({ from, to }) => from === to).map((edge) => [edge.from, edge]),
  );
  const roomAbove = (id: Id): number => (loops.has(id) ? LOOP_HEIGHT + LABEL_HEIGHT : 0);
  for (const { id, width, height, caption } of nodes) {
    const loop = loops.get(id);
    graph.setNode(`n${id}`, {
      width: Math.max(width, textWidth(loop?.label ?? ""), caption?.width ?? 0),
      height: height + 2 * Math.max(roomAbove(id), caption?.height ?? 0),
    });
  }
  // dagre draws the edges that it is given last at the top.
  for (const edge of edges.filter(({ from, to }) => from !== to).reverse()) {
    const size = { width: textWidth(edge.label) + 6, height: LABEL_HEIGHT };
    graph.setEdge(keyOf(edge), { ...size, labelpos: "c" });
  }
  layout(graph);

  const placed = new Map<Id, GraphNode<Id> & Point>();
  for (const node of nodes) {
    const { x, y } = graph.node(`n${node.id}`);
    placed.set(node.id, { ...node, x, y });
  }
  const placeEdge = (edge: GraphEdge<Id>): PlacedEdge<Id> => {
    const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
    if (from === to) return { ...edge, ...loopAbove(from) };
    const { points, x, y } = graph.edge(keyOf(edge));
    const bends: Point[] = (edge.isBack ? points.toReversed() : points).slice(1, -1);
    const route = [
      borderToward(from, bends[0]),
      ...bends,
      borderToward(to, bends[bends.length - 1]),
    ];
    return { ...edge, ...curveThrough(route), labelAt: { x, y } };
  };
  const { width = 1, height = 1 } = graph.graph();
  return { width, height, nodes: placed, edges: edges.map(placeEdge) };
}

function keyOf({ from, to, isBack }: GraphEdge): Edge {
  const [left, right] = isBack ? [to, from] : [from, to];
  return { v: `n${left}`, w: `n${right}`, name: String(from) };
}

export function borderToward(node: GraphNode & Point, target: Point): Point {
  const [dx, dy] = [target.x - node.x, target.y - node.y];
  if (node.isRound) {
    const share = node.width / 2 / Math.hypot(dx, dy);
    return { x: node.x + dx * share, y: node.y + dy * share };
  }
  // Edges leave a box by its sides, so that they cannot cross the boxes above and below it.
  const reach = node.height / 2 - 6;
  const y = node.y + Math.max(-reach, Math.min(reach, dy / 4));
  return { x: node.x + (Math.sign(dx) * node.width) / 2, y };
}

/** A curve that is level at each bend, where dagre puts the label. */
export function curveThrough(points: readonly Point[]): { path: string; arrow: string } {
  let control = points[0];
  const segments = points.slice(1).map((to, at) => {
    const from = points[at];
    const middle = (from.x + to.x) / 2;
    const lean = (to.y - from.y) * 0.3;
    const first = { x: middle, y: from.y + (at === 0 ? lean : 0) };
    control = { x: middle, y: to.y - (at === points.length - 2 ? lean : 0) };
    return `C${written(first)} ${written(control)} ${written(to)}`;
  });
  const path = `M${written(points[0])}${segments.join("")}`;
  return { path, arrow: arrowHead(control, points[points.length - 1]) };
}

export function loopAbove(node: GraphNode & Point): Pick<PlacedEdge, "path" | "arrow" | "labelAt"> {
  const { x } = node;
  const y = node.y - node.height / 2 + (node.isRound ? 2 : 0);
  const top = y - LOOP_HEIGHT * 1.3;
  const [control, tip] = [
    { x: x + 16, y: top },
    { x: x + 7, y },
  ];
  return {
    path: `M${x - 7} ${y}C${x - 16} ${top} ${written(control)} ${written(tip)}`,
    arrow: arrowHead(control, tip),
    labelAt: { x, y: y - LOOP_HEIGHT - LABEL_HEIGHT / 2 },
  };
}

export function arrowHead(from: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const corner = (side: number): string =>
    written({
      x: tip.x - ARROW.length * Math.cos(angle) + side * ARROW.halfWidth * Math.sin(angle),
      y: tip.y - ARROW.length * Math.sin(angle) - side * ARROW.halfWidth * Math.cos(angle),
    });
  return `M${written(tip)}L${corner(1)}L${corner(-1)}z`;
}

export function written({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}
