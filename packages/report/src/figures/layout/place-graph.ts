import { groupBy } from "@tsbison/lalr";
import type { Graph } from "../model.ts";
import { borderToward, curveThrough, layOutGraph, loopAbove } from "./graph-layout.ts";
import type { GraphEdge, GraphLayout, GraphNode, PlacedEdge, Point } from "./graph-layout.ts";
import { textWidth } from "./text-width.ts";
import { nodeOf } from "./vertices.ts";

/** dagre takes about a second for so many arrows, and minutes for ten times as many. */
export const MOST_ROUTED = 300;

const GAP = { column: 60, row: 44, margin: 40 };

export function placeGraph(graph: Graph): GraphLayout<number> {
  if (graph.layOut) return graph.layOut();
  const depths = depthsIn(graph);
  const nodes = graph.vertices.map(nodeOf);
  const edges = graph.arrows.map((arrow) => ({
    ...arrow,
    isBack: depths.get(arrow.to)! < depths.get(arrow.from)!,
  }));
  return edges.length > MOST_ROUTED ? inColumns(nodes, edges, depths) : layOutGraph(nodes, edges);
}

/** How far each vertex is from a start; or, in a part of a graph, from the first that leads to it. */
function depthsIn({ vertices, arrows }: Graph): Map<number, number> {
  const arrowsFrom = groupBy(arrows, ({ from }) => from);
  const depths = new Map<number, number>();
  const starts = vertices.filter(({ isStart }) => isStart);
  for (const sources of [starts, ...vertices.map((vertex) => [vertex])]) {
    const reached = sources.map(({ id }) => id).filter((id) => !depths.has(id));
    for (const id of reached) depths.set(id, 0);
    for (const from of reached) {
      for (const { to } of arrowsFrom.get(from) ?? []) {
        if (depths.has(to)) continue;
        depths.set(to, depths.get(from)! + 1);
        reached.push(to);
      }
    }
  }
  return depths;
}

/** A column for each depth, with no care for crossings. It takes linear time. */
function inColumns(
  nodes: readonly GraphNode[],
  edges: readonly GraphEdge[],
  depths: ReadonlyMap<number, number>,
): GraphLayout<number> {
  const placed = new Map<number, GraphNode & Point>();
  const labelRoom = edges.reduce((most, { label }) => Math.max(most, textWidth(label)), 0);
  const gap = 2 * GAP.column + labelRoom;
  let [width, height] = [GAP.margin, 0];
  const columns = [...groupBy(nodes, ({ id }) => depths.get(id)!)].sort(([a], [b]) => a - b);
  for (const [, column] of columns) {
    const widest = column.reduce((most, node) => Math.max(most, node.width), 0);
    let top = GAP.margin;
    for (const node of column) {
      placed.set(node.id, { ...node, x: width + widest / 2, y: top + node.height / 2 });
      top += node.height + GAP.row;
    }
    [width, height] = [width + widest + gap, Math.max(height, top)];
  }
  const placeEdge = (edge: GraphEdge): PlacedEdge => {
    const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
    if (from === to) return { ...edge, ...loopAbove(from) };
    const side = from.x < to.x ? -1 : 1;
    const bend = { x: to.x + (side * (to.width + gap)) / 2, y: to.y + side * 9 };
    const route = [borderToward(from, bend), bend, borderToward(to, bend)];
    return { ...edge, ...curveThrough(route), labelAt: bend };
  };
  return { width, height, nodes: placed, edges: edges.map(placeEdge) };
}
