import { vertexShapes } from "@tsbison/report/figures";
import type { Graph, GraphEdge, GraphLayout, Shape } from "@tsbison/report/figures";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { GraphDiagram } from "../../diagrams/graph.tsx";
import { classes } from "../../ui/text.ts";
import { ExportMenu } from "./export-menu.tsx";
import { FigurePanel } from "./figure-panel.tsx";

interface Props {
  readonly area: string;
  readonly what: string;
  readonly title: string;
  readonly note?: ComponentChildren;
  readonly graph: Graph;
  readonly layout: GraphLayout<number>;
  /** What to export, where `graph` is a part of it, or has remarks of the page's own. */
  readonly whole?: () => Graph;
  /** Kept in view. */
  readonly focus: number;
  readonly classOf: (vertex: number) => string | false | undefined;
  readonly hrefOf?: (vertex: number) => string;
  readonly isLit: (edge: GraphEdge) => boolean;
  readonly isDrawn?: (edge: GraphEdge) => boolean;
}

export function GraphPanel(props: Props): VNode {
  const { graph, layout, classOf, hrefOf, isDrawn = () => true } = props;
  const vertices = useMemo(() => new Map(graph.vertices.map((each) => [each.id, each])), [graph]);
  const menu = <ExportMenu what={props.what} kind="graph" figure={props.whole ?? (() => graph)} />;
  return (
    <FigurePanel area={props.area} title={props.title} note={props.note} tools={menu}>
      <GraphDiagram
        label={graph.title}
        layout={{ ...layout, edges: layout.edges.filter(isDrawn) }}
        selected={-1}
        focus={props.focus}
        isLit={props.isLit}
        node={(node) => (
          <a class={classes("vertex", classOf(node.id))} href={hrefOf?.(node.id)}>
            {vertexShapes(vertices.get(node.id)!, { ...node, x: 0, y: 0 }).map(elementOf)}
          </a>
        )}
      />
    </FigurePanel>
  );
}

function elementOf(shape: Shape): VNode {
  switch (shape.kind) {
    case "line":
    case "solid":
      return <path class={shape.kind} d={shape.path} />;
    case "circle":
      return <circle cx={shape.x} cy={shape.y} r={shape.radius} />;
    case "label":
      return (
        <text class={classes(shape.anchor, shape.isBold && "heading")} x={shape.x} y={shape.y}>
          {shape.text}
        </text>
      );
    default: {
      const { x, y, width, height } = shape;
      return <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={7} />;
    }
  }
}

/** Vertices that belong together share one of a few colours. */
export function hueOf(group: number): string {
  return `hued hue-${group % 6}`;
}
