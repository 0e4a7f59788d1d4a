import type { Identifier, Node } from "@babel/types";
import type { Span } from "@tsbison/core";
import type { CodeFacts, Operation, Variable } from "../model.ts";
import { ambientNamesOf } from "./bindings.ts";
import { expressionOf, operationOf, partsOf, type SpanOf } from "./expressions.ts";
import type { Path } from "./path.ts";
import { isFunction } from "./syntax-tree.ts";
import { alternativesOf, annotationOf } from "./types.ts";

/** Gathers what a piece holds at any depth, as its nodes are visited. */
export class Contents implements Partial<CodeFacts> {
  readonly strings: string[] = [];
  readonly specifiers: Span[] = [];
  readonly boundNames = new Set<string>();
  readonly ambientNames: string[] = [];
  readonly operations: Operation[] = [];
  readonly variables: Variable[] = [];
  readonly freeThis: Span[] = [];
  readsDescriptorZero = false;
  throws = false;
  dropsNewObject = false;

  note(path: Path, spanOf: SpanOf): void {
    const { node } = path;
    for (const name of path.bound) this.boundNames.add(name);
    if (node.type === "StringLiteral") this.strings.push(node.value);
    this.readsDescriptorZero ||= readsDescriptorZero(node);
    this.ambientNames.push(...ambientNamesOf(node));
    this.throws ||= node.type === "ThrowStatement" && !path.insideFunction;
    this.dropsNewObject ||=
      node.type === "ExpressionStatement" && node.expression.type === "NewExpression";
    if (isFreeThis(path)) this.freeThis.push(spanOf(node));
    const operation = partsOf(node) && operationOf(expressionOf(node, spanOf));
    const isStatement = path.parent?.node.type === "ExpressionStatement";
    if (operation) this.operations.push(isStatement ? { isStatement, ...operation } : operation);
    const variable = node.type === "Identifier" && variableOf(node, path, spanOf);
    if (variable) this.variables.push(variable);
  }

  noteImport(node: Node, spanOf: SpanOf): void {
    const specifier = specifierOf(node);
    if (specifier?.type !== "StringLiteral") return;
    const { file, start, end } = spanOf(specifier);
    this.specifiers.push({ file, start: start + 1, end: end - 1 });
  }
}

function variableOf(id: Identifier, { field, parent }: Path, spanOf: SpanOf): Variable | undefined {
  const declarator = parent?.node.type === "VariableDeclarator" && field === "id" && parent.node;
  if (!declarator && field !== "params") return undefined;
  const annotation = annotationOf(id);
  const statement = parent!.parent?.node;
  const isAlone = statement?.type === "VariableDeclaration" && statement.declarations.length === 1;
  return {
    name: id.name,
    target: { ...spanOf(id), end: spanOf(id.typeAnnotation ?? id).end },
    type: annotation && alternativesOf(annotation),
    value: declarator && declarator.init ? expressionOf(declarator.init, spanOf) : undefined,
    statement: declarator && isAlone ? spanOf(statement) : undefined,
    isParameter: !declarator,
  };
}

function specifierOf(node: Node): Node | null | undefined {
  if (node.type === "TSImportType") return node.argument;
  if (node.type === "CallExpression")
    return node.callee.type === "Import" ? node.arguments[0] : null;
  return "source" in node ? node.source : null;
}

function readsDescriptorZero(node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const [first] = node.arguments;
  const name = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  const isRead = name.type === "Identifier" && name.name === "readFileSync";
  return isRead && first?.type === "NumericLiteral" && first.value === 0;
}

function isFreeThis(path: Path): boolean {
  return path.node.type === "ThisExpression" && !path.insideType && !hasOwnReceiver(path);
}

/** A function other than an arrow, or a class, gives `this` and `arguments` a meaning of its own. */
function hasOwnReceiver(path: Path): boolean {
  for (let at = path; at.parent; at = at.parent) {
    const { node } = at.parent;
    if (at.field === "key" || node.type === "ArrowFunctionExpression") continue;
    if (isFunction(node) || MEMBERS.has(node.type)) return true;
  }
  return false;
}

const MEMBERS = new Set([
  "ClassProperty",
  "ClassPrivateProperty",
  "ClassAccessorProperty",
  "StaticBlock",
]);
