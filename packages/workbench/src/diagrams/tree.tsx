import type { VNode } from "preact";
import { Viewport } from "../ui/viewport.tsx";
import {
  DETAIL_HEIGHT,
  layOutForest,
  NODE_HEIGHT,
  type PlacedNode,
  type TreeNode,
} from "@tsbison/report/figures";

export function Forest({ label, roots }: { label: string; roots: readonly TreeNode[] }): VNode {
  const { width, height, nodes } = layOutForest(roots);
  const focused = nodes.findLast(({ node }) => node.isFocus);
  const focus = focused && {
    left: focused.x - focused.width / 2,
    top: focused.y,
    width: focused.width,
    height: focused.height,
  };
  return (
    <Viewport label={label} width={width} height={height} focus={focus}>
      {nodes.map(({ x, y, parent, node }) => {
        if (!parent) return null;
        const top = parent.y + parent.height;
        return (
          <path
            class={`branch ${node.class}`}
            d={`M${parent.x} ${top}C${parent.x} ${top + 8} ${x} ${y - 14} ${x} ${y}`}
          />
        );
      })}
      {nodes.map((placed) => (
        <Node {...placed} />
      ))}
    </Viewport>
  );
}

function Node({ node, x, y, width, height }: PlacedNode): VNode {
  return (
    <a class={`box ${node.class}`} href={node.href} tabIndex={-1}>
      {node.title && <title>{node.title}</title>}
      <rect x={x - width / 2} y={y} width={width} height={height} rx={6} />
      <text x={x} y={y + NODE_HEIGHT / 2}>
        {node.label}
      </text>
      {node.detail !== undefined && (
        <text class="detail" x={x} y={y + NODE_HEIGHT / 2 + DETAIL_HEIGHT}>
          {node.detail}
        </text>
      )}
    </a>
  );
}
