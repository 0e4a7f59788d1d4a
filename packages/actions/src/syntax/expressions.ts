import type { Node } from "@babel/types";
import type { Span } from "@tsbison/core";
import type { Expression, Operation } from "../model.ts";
import { chainOf, isTypeWrapper } from "./syntax-tree.ts";

export type SpanOf = (node: Node) => Span;

/** An expression is described once, however many others hold it. */
const described = new WeakMap<Node, Expression>();

export function expressionOf(node: Node, spanOf: SpanOf): Expression {
  if (!described.has(node)) {
    for (const each of node.type === "BinaryExpression" ? chainOf(node) : [node]) {
      if (!described.has(each)) described.set(each, describe(each, spanOf));
    }
  }
  return described.get(node)!;
}

export function operationOf(expression: Expression | undefined): Operation | undefined {
  return expression?.kind === "computed" ? expression.operation : undefined;
}

function describe(node: Node, spanOf: SpanOf): Expression {
  if (isTypeWrapper(node)) return expressionOf(node.expression, spanOf);
  const span = spanOf(node);
  const first = firstCharacterOf(node);
  if (first) return { kind: "firstCharacter", object: first.object.name, as: first.as, span };
  switch (node.type) {
    case "Identifier":
      return { kind: "name", name: node.name, span };
    case "StringLiteral":
      return { kind: "string", text: node.value, span };
    case "NumericLiteral":
      return { kind: "number", value: node.value, span };
    case "MemberExpression": {
      const name = memberNameOf(node);
      if (node.object.type !== "Identifier" || name === undefined) break;
      return { kind: "member", object: node.object.name, name, span };
    }
  }
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) {
    const text = { kind: "string", text: node.quasis[0].value.cooked ?? "", span } as const;
    return { kind: "computed", span, operation: { operator: "`", operands: [text], span } };
  }
  const [operator, ...parts] = partsOf(node) ?? [];
  if (operator === undefined) return { kind: "computed", span };
  const operands = parts.map((part) => expressionOf(part, spanOf));
  return { kind: "computed", span, operation: { operator, operands, span } };
}

export function partsOf(node: Node): [operator: string, ...operands: Node[]] | undefined {
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return [node.operator, node.left, node.right];
    case "UnaryExpression":
    case "UpdateExpression":
      return [node.operator, node.argument];
    case "ConditionalExpression":
      return ["?:", node.test, node.consequent, node.alternate];
    case "CallExpression":
      return ["()", node.callee, ...node.arguments];
    case "MemberExpression":
      return node.computed ? ["[]", node.object, node.property] : [".", node.object, node.property];
    case "TSInstantiationExpression":
      return ["<>", node.expression];
    default:
      return undefined;
  }
}

/** What an expression may come to: itself, or each arm of a `?:`. */
export function outcomesOf(node: Node, spanOf: SpanOf): Expression[] {
  if (isTypeWrapper(node)) return outcomesOf(node.expression, spanOf);
  if (node.type !== "ConditionalExpression") return [expressionOf(node, spanOf)];
  return [node.consequent, node.alternate].flatMap((arm) => outcomesOf(arm, spanOf));
}

/** What is added up in `a + b - c`: `a` and `b`. Of `a = b` and `a ?? b` it is `a`. */
export function addendsOf(node: Node): Node[] {
  if (isTypeWrapper(node)) return addendsOf(node.expression);
  if (node.type === "AssignmentExpression" || node.type === "LogicalExpression") {
    return addendsOf(node.left);
  }
  if (node.type !== "BinaryExpression") return [node];
  if (node.operator === "+") return [...addendsOf(node.left), ...addendsOf(node.right)];
  return node.operator === "-" ? addendsOf(node.left) : [node];
}

/** The `b` of `a.b` and of `a["b"]`. */
export function memberNameOf(node: { property: Node; computed: boolean }): string | undefined {
  if (node.property.type === "StringLiteral") return node.property.value;
  return node.property.type === "Identifier" && !node.computed ? node.property.name : undefined;
}

/** The value of a literal such as `2` or `-1`. */
export function integerOf(node: Node): number | undefined {
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const magnitude = node.argument.type === "NumericLiteral" && integerOf(node.argument);
    return typeof magnitude === "number" ? 0 - magnitude : undefined;
  }
  return node.type === "NumericLiteral" && Number.isInteger(node.value) ? node.value : undefined;
}

/** Knows `name[0]`, `name.charAt(0)` and `name.charCodeAt(0)`. */
export function firstCharacterOf(
  node: Node,
): { object: Node & { name: string }; as: "element" | "charAt" | "charCodeAt" } | undefined {
  const member = node.type === "CallExpression" ? node.callee : node;
  if (member.type !== "MemberExpression" || member.object.type !== "Identifier") return undefined;
  const { object } = member;
  if (node.type !== "CallExpression") {
    const isFirst = member.computed && integerOf(member.property) === 0;
    return isFirst ? { object, as: "element" } : undefined;
  }
  const as = memberNameOf(member);
  const isFirst = node.arguments.length === 1 && integerOf(node.arguments[0]) === 0;
  return isFirst && (as === "charAt" || as === "charCodeAt") ? { object, as } : undefined;
}
