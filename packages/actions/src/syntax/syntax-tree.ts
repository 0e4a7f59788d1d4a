import type { BinaryExpression, Node } from "@babel/types";

/** Calls `visit` for each child node, with the name of the field that holds it. */
export function forEachChild(node: Node, visit: (child: Node, field: string) => void): void {
  const fields = node as unknown as Record<string, unknown>;
  for (const field in fields) {
    const value = fields[field];
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, field);
    } else if (isNode(value)) visit(value, field);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

const TYPE_WRAPPERS = [
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSNonNullExpression",
];

/** Sees through `x as T`, `x satisfies T`, `<T>x` and `x!`. */
export function isTypeWrapper(node: Node): node is Node & { expression: Node } {
  return TYPE_WRAPPERS.includes(node.type);
}

export function isFunction(node: Node): node is Node & { params: Node[] } {
  return "params" in node && !node.type.startsWith("TSTypeParameter");
}

/** The operators of `a + b + c`, innermost first. A loop over them takes a sum of any length. */
export function chainOf(node: Node): BinaryExpression[] {
  const chain: BinaryExpression[] = [];
  for (let at: Node = node; at.type === "BinaryExpression"; at = at.left) chain.push(at);
  return chain.reverse();
}
