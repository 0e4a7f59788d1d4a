// The two ways in which the runtime tests a feature: `yyuses.name`, and a `// @when name` comment.
import type { Condition, Feature } from "@tsbison/runtime/model";
import ts from "typescript";
import { refuse } from "./refusal.ts";

export const FEATURE_OBJECT = "yyuses";

/** An expression that tests nothing but features. */
export function conditionOf(node: ts.Expression): Condition | undefined {
  if (ts.isParenthesizedExpression(node)) return conditionOf(node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    const { expression, name } = node;
    const isFeature = ts.isIdentifier(expression) && expression.text === FEATURE_OBJECT;
    return isFeature ? (name.text as Feature) : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    const not = conditionOf(node.operand);
    return not && { not };
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const [left, right] = [conditionOf(node.left), conditionOf(node.right)];
  if (!left || !right) return undefined;
  if (isAnd(node)) return { all: [left, right] };
  return node.operatorToken.kind === ts.SyntaxKind.BarBarToken ? { any: [left, right] } : undefined;
}

/** `features && rest`: the features, and the operands that are left to test at run time. */
export function splitCondition(
  node: ts.Expression,
): { when: Condition; rest: ts.Expression[] } | undefined {
  const when = conditionOf(node);
  if (when) return { when, rest: [] };
  if (!ts.isBinaryExpression(node) || !isAnd(node)) return undefined;
  const left = splitCondition(node.left);
  return left && { when: left.when, rest: [...left.rest, node.right] };
}

function isAnd({ operatorToken }: ts.BinaryExpression): boolean {
  return operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
}

/** The `// @when a && !b` above a declaration, a member, a statement or an alternative. */
export function markOf(
  node: ts.Node,
  features: ReadonlySet<string>,
  from: number = node.pos,
): { when: Condition; comment: ts.CommentRange } | undefined {
  const { text } = node.getSourceFile();
  const comment = ts
    .getLeadingCommentRanges(text, from)
    ?.find(({ pos }) => text.startsWith("// @when ", pos));
  if (!comment) return undefined;
  const terms = text.slice(comment.pos + "// @when ".length, comment.end).split(" && ");
  const all = terms.map((term): Condition => {
    const name = term.replace("!", "") as Feature;
    if (!features.has(name)) refuse(node, `${name} is no feature`);
    return term.startsWith("!") ? { not: name } : name;
  });
  return { when: { all }, comment };
}
