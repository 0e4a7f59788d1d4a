// Our tree and that of the `graphql` package, brought to one form.

type Tree = Record<string, unknown>;

/** A tree with its keys in order, and with no field that is absent, `false` or an empty list. */
function tidy(value: unknown, map: (node: Tree) => Tree): unknown {
  if (Array.isArray(value)) return value.map((item) => tidy(item, map));
  if (typeof value !== "object" || value === null) return value;
  const isThere = ([key, field]: [string, unknown]): boolean =>
    Array.isArray(field)
      ? field.length > 0
      : field !== undefined && (field !== false || key === "value");
  const fields = Object.entries(map(value as Tree)).filter(isThere);
  fields.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(fields.map(([key, field]) => [key, tidy(field, map)]));
}

/** The whole of the mapping from our tree to theirs. */
export function comparable(ours: unknown): unknown {
  return tidy(ours, (node) => {
    if (node.kind === "BooleanValue") return { ...node, value: node.value === "true" };
    if (node.kind === "BlockString") return { ...node, kind: "StringValue", block: true };
    if (node.kind === "OperationDefinition")
      return { ...node, operation: node.operation ?? "query" };
    if (node.kind === "DirectiveDefinition") return { ...node, repeatable: !!node.repeatable };
    // Their document also spans the blanks around it.
    return node.kind === "Document" ? { ...node, start: undefined, end: undefined } : node;
  });
}

export function comparableReference(theirs: unknown): unknown {
  return tidy(theirs, ({ loc = {}, ...node }) => {
    const { start, end } = loc as Tree;
    return node.kind === "Document" ? node : { ...node, start, end };
  });
}
