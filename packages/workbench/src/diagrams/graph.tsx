import type { ComponentChildren, VNode } from "preact";
import { classes, textWidth } from "../ui/text.ts";
import { Viewport } from "../ui/viewport.tsx";
import type { GraphEdge, GraphLayout, GraphNode } from "@tsbison/report/figures";

interface Props<Id extends number> {
  readonly label: string;
  readonly layout: GraphLayout<Id>;
  readonly selected: Id;
  /** The node to keep in view, if not the selected one. */
  readonly focus?: Id;
  readonly isLit: (edge: GraphEdge<Id>) => boolean;
  /** Draws a node around the origin. */
  readonly node: (node: GraphNode<Id>) => ComponentChildren;
}

export function GraphDiagram<Id extends number>({
  label,
  layout,
  selected,
  focus: focused = selected,
  isLit,
  node,
}: Props<Id>): VNode {
  const current = layout.nodes.get(focused);
  const focus = current && {
    ...current,
    left: current.x - current.width / 2,
    top: current.y - current.height / 2,
  };
  // Lit edges come last, so that they are drawn over the others.
  const edges = layout.edges.toSorted((one, other) => Number(isLit(one)) - Number(isLit(other)));
  return (
    <Viewport label={label} width={layout.width} height={layout.height} focus={focus}>
      {edges.map((edge) => (
        <g class={classes("edge", isLit(edge) && "lit")}>
          <path class="line" d={edge.path} />
          <path class="arrow" d={edge.arrow} />
        </g>
      ))}
      {edges.map((edge) => {
        const { x, y } = edge.labelAt;
        const width = textWidth(edge.label) + 6;
        return (
          <g class={classes("edge-label", edge.class)}>
            <title>{edge.title ?? edge.label}</title>
            <rect x={x - width / 2} y={y - 8} width={width} height={16} rx={4} />
            <text x={x} y={y}>
              {edge.label}
            </text>
          </g>
        );
      })}
      {[...layout.nodes.values()].map((placed) => (
        <g
          key={placed.id}
          class={classes("node", placed.id === selected && "selected")}
          transform={`translate(${placed.x} ${placed.y})`}
        >
          {node(placed)}
        </g>
      ))}
    </Viewport>
  );
}
