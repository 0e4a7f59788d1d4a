import { partsOf, showValue } from "./show-value.ts";

export interface ValueNode {
  /** The value in short. */
  readonly text: string;
  /** Each member's key, and its place in the tree. Absent where there is nothing to unfold. */
  readonly members?: readonly (readonly [key: string, node: number])[];
  /** How many members did not fit. */
  readonly leftOut?: number;
}

/** The value itself is the first. It is flat, so that no depth and no cycle is a problem. */
export type ValueTree = readonly ValueNode[];

export function treeOf(root: unknown, mostNodes: number): ValueTree {
  const values = [root];
  const places = new Map([[root, 0]]);
  const placeOf = (value: unknown): number => {
    if (!places.has(value)) places.set(value, values.push(value) - 1);
    return places.get(value)!;
  };
  const nodes: ValueNode[] = [];
  let room = mostNodes;
  for (const value of values) {
    const parts = partsOf(value);
    const all = parts?.members ?? [];
    const kept = all.slice(0, room);
    room -= kept.length;
    const members = kept.map(([key, member]) => [key, placeOf(member)] as const);
    const text = showValue(value, { levels: 1, members: 6, length: parts ? 40 : 2000 });
    nodes.push(all.length > 0 ? { text, members, leftOut: all.length - kept.length } : { text });
  }
  return nodes;
}
