import ts from "typescript";
import type { MemberUse } from "./draft.ts";
import { memberNameOf, type Names } from "./names.ts";
import { refuse } from "./refusal.ts";

/** The members of the runtime's classes that a node needs, whatever its children need. */
export function memberUsesOf(node: ts.Node, names: Names): MemberUse[] {
  const on = (object: ts.Node, name: string): MemberUse[] =>
    names.membersFor(names.checker.getTypeAtLocation(object), name);
  const byKey = (object: ts.Node, key: ts.Node): MemberUse[] => {
    if (ts.isStringLiteralLike(key)) return on(object, key.text);
    if (names.classOf(object)) refuse(node, "the linker cannot tell which members this reaches");
    return [];
  };
  if (ts.isPropertyAccessExpression(node)) return on(node.expression, node.name.text);
  if (ts.isElementAccessExpression(node)) return byKey(node.expression, node.argumentExpression);
  if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
    return byKey(node.objectType, node.indexType.literal);
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    return byKey(node.right, node.left);
  }
  if (ts.isSpreadAssignment(node) || ts.isForInStatement(node)) return byKey(node.expression, node);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const key = node.propertyName ?? node.name;
    const isPlain = ts.isIdentifier(key) && !node.dotDotDotToken;
    return isPlain ? on(node.parent, key.text) : byKey(node.parent, key);
  }
  if (isObjectAssignment(node)) return byKey(node.right, node);
  if (ts.isTypeElement(node) && !ts.isClassElement(node) && !node.questionToken) {
    // Whichever class is passed for this type must have the member, if only to compile.
    const name = memberNameOf(node);
    return name === undefined ? [] : names.membersNamed(names.classesFitting(node.parent), name);
  }
  return [];
}

function isObjectAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && ts.isObjectLiteralExpression(node.left);
}
