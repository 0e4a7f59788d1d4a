// What the nodes above a name do with it.
import type { Node } from "@babel/types";
import type { Access, Assignment } from "../model.ts";
import { addendsOf, expressionOf, memberNameOf, type SpanOf } from "./expressions.ts";
import type { Path } from "./path.ts";
import { isFunction, isTypeWrapper } from "./syntax-tree.ts";

export function accessOf({ field, parent }: Path): Access {
  const node = parent!.node;
  if (isTypeWrapper(node)) return accessOf(parent!);
  switch (node.type) {
    case "AssignmentExpression":
      return field !== "left" ? "read" : node.operator === "=" ? "write" : "update";
    case "UpdateExpression":
      return "update";
    case "ArrayPattern":
    case "RestElement":
      return "write";
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return field === "left" ? "write" : "read";
    case "ObjectProperty":
      return field === "value" && parent!.parent!.node.type === "ObjectPattern" ? "write" : "read";
    default:
      return "read";
  }
}

/** What a plain `=` gives the node. */
export function assignmentTo({ field, parent }: Path, spanOf: SpanOf): Assignment | undefined {
  const { node } = parent!;
  if (isTypeWrapper(node)) return assignmentTo(parent!, spanOf);
  if (node.type !== "AssignmentExpression" || field !== "left" || node.operator !== "=") {
    return undefined;
  }
  return {
    value: expressionOf(node.right, spanOf),
    addends: addendsOf(node.right).map((addend) => expressionOf(addend, spanOf)),
  };
}

/** The functions in whose arguments the node stands, innermost first, within its statement. */
export function calleesAround(path: Path, isBareBegin: (node: Node) => boolean): string[] {
  const callees: string[] = [];
  for (let at = path; at.parent && !isFunction(at.node); at = at.parent) {
    const callee = calleeOf(at, isBareBegin);
    if (callee !== undefined) callees.push(callee);
  }
  return callees;
}

/** The function that the node is an argument of. `BEGIN X` was parsed as `BEGIN,X`. */
function calleeOf(
  { node, field, parent }: Path,
  isBareBegin: (node: Node) => boolean,
): string | undefined {
  const above = parent!.node;
  if (above.type === "SequenceExpression") {
    const before = above.expressions[above.expressions.findIndex((each) => each === node) - 1];
    return before && isBareBegin(before) ? "BEGIN" : undefined;
  }
  return field === "arguments" && "callee" in above ? nameOf(above.callee) : undefined;
}

const COMPARISONS = new Set(["==", "===", "!=", "!==", "<", "<=", ">", ">="]);

/** The name that the node's value is compared with or assigned to. */
export function counterpartOf({ node, field, parent }: Path): string | undefined {
  const above = parent?.node;
  if (!above) return undefined;
  if (isTypeWrapper(above)) return counterpartOf(parent);
  switch (above.type) {
    case "BinaryExpression":
      if (!COMPARISONS.has(above.operator)) return undefined;
      return nameOf(field === "left" ? above.right : above.left);
    case "AssignmentExpression":
      return field === "right" ? nameOf(above.left) : undefined;
    case "VariableDeclarator":
      return nameOf(above.id);
    case "SwitchCase": {
      const choice = parent.parent!.node;
      return choice.type === "SwitchStatement" ? nameOf(choice.discriminant) : undefined;
    }
    case "ConditionalExpression": {
      if (field === "test") return undefined;
      const otherArm = node === above.consequent ? above.alternate : above.consequent;
      return counterpartOf(parent) ?? nameOf(otherArm);
    }
    case "LogicalExpression":
      return counterpartOf(parent);
    case "CallExpression":
      return field === "callee" ? counterpartOf(parent) : undefined;
    case "ArrayExpression":
      return soughtIn(parent);
    default:
      return undefined;
  }
}

/** The `x` of `[a, b].includes(x)`. */
function soughtIn({ field, parent }: Path): string | undefined {
  const [member, call] = [parent?.node, parent?.parent?.node];
  if (field !== "object" || member?.type !== "MemberExpression") return undefined;
  const isSearch = ["includes", "indexOf"].includes(memberNameOf(member) ?? "");
  return isSearch && call?.type === "CallExpression" ? nameOf(call.arguments[0]) : undefined;
}

/** The `a` of `a` and of `a()`. */
function nameOf(node: Node | undefined): string | undefined {
  if (node && isTypeWrapper(node)) return nameOf(node.expression);
  if (node?.type === "CallExpression") return nameOf(node.callee);
  return node?.type === "Identifier" ? node.name : undefined;
}
