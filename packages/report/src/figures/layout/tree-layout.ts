import { textWidth } from "./text-width.ts";

export interface TreeNode {
  readonly label: string;
  /** A second line, such as a token's text. */
  readonly detail?: string;
  readonly class: string;
  readonly title?: string;
  readonly href?: string;
  readonly isFocus?: boolean;
  readonly children: readonly TreeNode[];
}

export interface PlacedNode {
  readonly node: TreeNode;
  /** Of the middle of its top. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly parent?: PlacedNode;
}

export interface TreeLayout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly PlacedNode[];
}

export const NODE_HEIGHT = 22;
export const DETAIL_HEIGHT = 14;
const LEVEL_GAP = 24;
const GAP = 8;
const MARGIN = 16;

/** A subtree with its root at 0: its outline at each level, and where its children stand. */
interface Shape {
  readonly outline: readonly { readonly left: number; readonly right: number }[];
  readonly children: readonly {
    readonly node: TreeNode;
    readonly shape: Shape;
    readonly x: number;
  }[];
}

function widthOf({ label, detail = "" }: TreeNode): number {
  return Math.max(textWidth(label), textWidth(detail)) + 14;
}

/** As in Reingold and Tilford: each subtree stands as close to those before it as outlines allow. */
function shapeOfRow(nodes: readonly TreeNode[]): Shape {
  const outline: { left: number; right: number }[] = [];
  const children = nodes.map((node) => {
    const below = shapeOfRow(node.children);
    const half = widthOf(node) / 2;
    const own = [{ left: -half, right: half }, ...below.outline];
    const clearances = own
      .slice(0, outline.length)
      .map(({ left }, at) => outline[at].right + GAP - left);
    const x = Math.max(0, ...clearances);
    own.forEach(({ left, right }, at) => {
      outline[at] = { left: outline[at]?.left ?? x + left, right: x + right };
    });
    return { node, shape: below, x };
  });
  const middle = (children.at(-1)?.x ?? 0) / 2;
  return {
    outline: outline.map(({ left, right }) => ({ left: left - middle, right: right - middle })),
    children: children.map((child) => ({ ...child, x: child.x - middle })),
  };
}

function heightOf({ detail }: TreeNode): number {
  return NODE_HEIGHT + (detail === undefined ? 0 : DETAIL_HEIGHT);
}

export function layOutForest(roots: readonly TreeNode[]): TreeLayout {
  const forest = shapeOfRow(roots);
  const left = Math.min(0, ...forest.outline.map((level) => level.left));
  const right = Math.max(0, ...forest.outline.map((level) => level.right));
  const nodes: PlacedNode[] = [];
  let level: { shape: Shape; parent?: PlacedNode }[] = [{ shape: forest }];
  let y = MARGIN;
  for (let depth = 0; depth < forest.outline.length; depth++) {
    const first = nodes.length;
    level = level.flatMap(({ shape, parent }) =>
      shape.children.map(({ node, shape, x }) => {
        const size = { width: widthOf(node), height: heightOf(node) };
        nodes.push({ node, x: (parent?.x ?? MARGIN - left) + x, y, ...size, parent });
        return { shape, parent: nodes[nodes.length - 1] };
      }),
    );
    y += Math.max(...nodes.slice(first).map(({ height }) => height)) + LEVEL_GAP;
  }
  return { width: right - left + 2 * MARGIN, height: y - LEVEL_GAP + MARGIN, nodes };
}
