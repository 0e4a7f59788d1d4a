import { isMark, type Member, type Node, type Property } from "./syntax.js";

export function isLive(member: Member): boolean {
  return !member.isDeleted;
}

export function named<T extends Member>(members: readonly T[], name: string): T | undefined {
  return members.find((member) => isLive(member) && member.name.text === name);
}

/** The path of every node that is not deleted, parents first. */
export function pathsOf(root: Node): Map<Node, string> {
  const paths = new Map<Node, string>();
  const visit = (node: Node, path: string): void => {
    paths.set(node, path || "/");
    for (const child of node.children.filter(isLive)) visit(child, `${path}/${child.name.text}`);
  };
  visit(root, "");
  return paths;
}

/** Finds the nodes of `label`, `/a/path` and `label/a/path` in the tree as it is now. */
export function finderIn(root: Node): (reference: string) => Node | undefined {
  const labelled = new Map<string, Node>([["", root]]);
  for (const node of pathsOf(root).keys()) {
    for (const { text } of node.labels) if (!labelled.has(text)) labelled.set(text, node);
  }
  return (reference) => {
    const [label, ...names] = reference.split("/");
    let node = labelled.get(label);
    for (const name of names.filter(Boolean)) node &&= named(node.children, name);
    return node;
  };
}

/** A value's bytes, without the references that are not yet resolved. */
export function bytesOf({ value }: Property): Buffer {
  return Buffer.concat(value.flatMap((piece) => (isMark(piece) ? [] : [piece])));
}
