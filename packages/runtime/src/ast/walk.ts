/** Any node of the tree. */
export declare type Node = { kind: string; start: number; end: number };

/** For each kind of node, the fields that may hold other nodes. */
export declare const yyfields: { readonly [kind: string]: readonly string[] | undefined };

/** The nodes in the fields of a node, and in their lists and tuples, in the order of the source. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  const fields = yyfields[node.kind] ?? [];
  const pending = fields.map((name) => (node as unknown as { [name: string]: unknown })[name]);
  let isInOrder = true;
  for (pending.reverse(); pending.length > 0;) {
    const value = pending.pop();
    if (Array.isArray(value)) {
      for (let at = value.length - 1; at >= 0; at--) pending.push(value[at]);
    } else if (yyisNode(value)) {
      if (found.length > 0 && value.start < found[found.length - 1]!.end) isInOrder = false;
      found.push(value);
    }
  }
  // Alternatives that share a label may have its fields in different orders.
  return isInOrder ? found : found.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Visits a node and then all below it, in the order of the source. It does not recurse. */
export function walk(
  root: Node,
  visitor: { [Each in Node as Each["kind"]]?: (node: Each) => unknown },
): void {
  const methods = visitor as unknown as { [kind: string]: ((node: Node) => unknown) | undefined };
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    methods[node.kind]?.(node);
    const below = children(node);
    for (let at = below.length - 1; at >= 0; at--) pending.push(below[at]!);
  }
}

export function yyisNode(value: unknown): value is Node {
  if (typeof value !== "object" || value === null) return false;
  const { kind } = value as { kind?: unknown };
  return typeof kind === "string" && Array.isArray(yyfields[kind]);
}
