import type { Node } from "@babel/types";
import { isTypeWrapper } from "./syntax-tree.ts";

type Literal = string | number;

/** What an enum or a constant's initializer plainly holds, by member; under "" for itself. */
export function literalsOf(node: Node | null | undefined): Map<string, Literal> {
  const literals = new Map<string, Literal>();
  const add = (key: Node | undefined, value: Literal | undefined): void => {
    if (value === undefined || (key && key.type !== "Identifier")) return;
    literals.set(key?.name ?? "", value);
  };
  if (node && isTypeWrapper(node)) return literalsOf(node.expression);
  if (node?.type === "TSEnumDeclaration") {
    node.members.forEach(({ id, initializer }, at) =>
      add(id, at === 0 && !initializer ? 0 : literalOf(initializer)),
    );
  } else if (node?.type === "ObjectExpression") {
    for (const each of node.properties) {
      if (each.type === "ObjectProperty" && !each.computed) add(each.key, literalOf(each.value));
    }
  } else add(undefined, literalOf(node));
  return literals;
}

function literalOf(node: Node | null | undefined): Literal | undefined {
  return node?.type === "StringLiteral" || node?.type === "NumericLiteral" ? node.value : undefined;
}
