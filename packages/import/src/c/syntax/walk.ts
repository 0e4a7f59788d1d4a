import type { AnyNode, BlockItem, Expression } from "./tree.ts";

/** The parts that run, in the order of the source. The operand of `sizeof` is none of them. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return partsOf(node).filter((part) => part !== undefined);
}

function partsOf(node: AnyNode): (AnyNode | undefined)[] {
  switch (node.kind) {
    case "declaration":
      return node.items.map(({ initializer }) => initializer);
    case "function":
    case "macro":
    case "label":
      return [node.body];
    case "block":
      return node.items;
    case "list":
      return node.items.map(({ value }) => value);
    case "constant":
    case "expression":
    case "return":
      return [node.value];
    case "case":
      return [node.value, node.body];
    case "if":
      return [node.condition, node.body, node.otherwise];
    case "switch":
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [node.first, node.condition, node.step, node.body];
    case "call":
      return [node.callee, ...node.operands];
    case "binary":
    case "assignment":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.ifTrue, node.ifFalse];
    case "index":
      return [node.array, node.index];
    case "compound-literal":
      return [node.list];
    case "prefix":
    case "postfix":
    case "select":
    case "group":
    case "cast":
    case "va-arg":
      return [node.operand];
    default:
      return [];
  }
}

/** The node and all below it, each before its parts. */
export function nodesIn(root: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop()!;
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
  return nodes;
}

export function ungrouped(node: Expression): Expression {
  return node.kind === "group" ? ungrouped(node.operand) : node;
}

export function uncast(node: Expression): Expression {
  return node.kind === "group" || node.kind === "cast" ? uncast(node.operand) : node;
}

export function isStep(node: AnyNode): node is AnyNode & { kind: "prefix" | "postfix" } {
  const isUnary = node.kind === "prefix" || node.kind === "postfix";
  return isUnary && (node.operator === "++" || node.operator === "--");
}

/** What an assignment, a `++` or a `--` changes. */
export function targetOf(node: AnyNode): Expression | undefined {
  if (node.kind === "assignment") return ungrouped(node.left);
  return isStep(node) ? ungrouped(node.operand) : undefined;
}

const BLOCK_ITEMS = new Set(
  "declaration block expression label case if switch while do for goto continue break return".split(
    " ",
  ),
);

export function isBlockItem(node: AnyNode): node is BlockItem {
  return BLOCK_ITEMS.has(node.kind);
}
