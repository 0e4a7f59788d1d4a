import type { Identifier, Node } from "@babel/types";
import type { Span } from "../source.ts";
import { namesBoundBy, type Binding } from "./bindings.ts";
import type { NameUse, ReturnStatement } from "./code-facts.ts";
import { memberNameOf, type ControlFlow } from "./control-flow.ts";
import { forEachChild, isFunction, isTypeWrapper } from "./syntax-tree.ts";

/** A node and the way up from it. */
interface Path {
  readonly node: Node;
  readonly field: string;
  readonly parent?: Path;
  readonly bound: readonly string[];
  readonly insideFunction: boolean;
  readonly insideType: boolean;
  readonly nextReturns: readonly ReturnStatement[];
}

export interface UseContext {
  readonly spanOf: (node: Node) => Span;
  readonly bindings: readonly Binding[];
  readonly flow: ControlFlow;
  /** Where a `BEGIN X` starts, which was parsed as `BEGIN,X`. */
  readonly bareBeginStarts: ReadonlySet<number>;
}

const TYPE_FIELD =
  /^(?:typeAnnotation|returnType|(?:superT|t)ype(?:Parameters|Arguments)|implements)$/;
const NAMING_FIELD = /^(?:key|property|label|id|imported|exported|meta|qualifier|parameterName)$/;

export function findNameUses(
  statements: readonly Node[],
  context: UseContext,
): { names: NameUse[]; strings: string[] } {
  const names: NameUse[] = [];
  const strings: string[] = [];
  const declaring = new Set<Node>(context.bindings.map(({ id }) => id));
  const own = new Set(context.bindings.map(({ id }) => id.name));

  function visit(node: Node, field: string, parent?: Path): void {
    if (node.type === "StringLiteral") strings.push(node.value);
    if (
      node.type === "ImportDeclaration" ||
      (node.type === "ExportNamedDeclaration" && node.source)
    )
      return;
    const path: Path = {
      node,
      field,
      parent,
      bound: node.type === "Identifier" ? [] : namesBoundBy(node),
      insideFunction: !!parent && (parent.insideFunction || runsLater(parent.node)),
      insideType:
        !!parent?.insideType || TYPE_FIELD.test(field) || node.type === "TSInterfaceDeclaration",
      nextReturns: context.flow.returnsAfter.get(node) ?? parent?.nextReturns ?? [],
    };
    if (node.type === "Identifier" && !declaring.has(node) && isFreeUse(node, path)) {
      names.push(describe(node, path, own.has(node.name), context));
    }
    forEachChild(node, (child, childField) => visit(child, childField, path));
  }

  for (const statement of statements) visit(statement, "body");
  return { names: names.sort((a, b) => a.span.start - b.span.start), strings };
}

function runsLater(node: Node): boolean {
  return isFunction(node) || node.type === "ClassBody";
}

function isFreeUse({ name }: Identifier, path: Path): boolean {
  const parent = path.parent!.node;
  const isComputed = "computed" in parent && parent.computed;
  if (NAMING_FIELD.test(path.field) && !isComputed) return false;
  if (parent.type === "TSQualifiedName" && path.field === "right") return false;
  for (let scope = path.parent; scope; scope = scope.parent) {
    if (scope.bound.includes(name)) return false;
  }
  return true;
}

function describe(node: Identifier, path: Path, isOwn: boolean, context: UseContext): NameUse {
  const { spanOf } = context;
  const span = spanOf(node);
  const parent = path.parent!.node;
  const call = callOf(path, context);
  const whole = (call ? path.parent!.parent! : path.parent!).node;
  const statement = whole.type === "ExpressionStatement" ? spanOf(whole) : undefined;
  const isMember = parent.type === "MemberExpression" || parent.type === "OptionalMemberExpression";
  const memberName = isMember && path.field === "object" ? memberNameOf(parent) : undefined;
  return {
    name: node.name,
    span,
    isOwn,
    role: path.insideType ? "type" : call ? "call" : statement ? "statement" : accessOf(path),
    member:
      memberName === undefined ? undefined : { name: memberName, role: accessOf(path.parent!) },
    call,
    statement,
    isShorthand: isShorthand(path),
    startsStatement: startsListedStatement(path),
    insideFunction: path.insideFunction,
    nextReturns: path.insideFunction ? [] : path.nextReturns,
  };
}

function callOf(path: Path, { spanOf, bareBeginStarts }: UseContext): NameUse["call"] {
  const parent = path.parent!.node;
  if (path.field === "callee" && "arguments" in parent) {
    return { span: spanOf(parent), arguments: (parent.arguments as Node[]).map(spanOf) };
  }
  const keyword = spanOf(path.node);
  if (parent.type !== "SequenceExpression" || !bareBeginStarts.has(keyword.start)) return undefined;
  const condition = spanOf(
    parent.expressions[parent.expressions.findIndex((e) => e === path.node) + 1],
  );
  return { span: { ...keyword, end: condition.end }, arguments: [condition] };
}

function accessOf({ field, parent }: Path): "read" | "write" | "update" {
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

function isShorthand({ field, parent }: Path): boolean {
  const node = parent!.node;
  if (node.type === "AssignmentPattern" && field === "left") return isShorthand(parent!);
  return node.type === "ObjectProperty" && node.shorthand;
}

function startsListedStatement(path: Path): boolean {
  let above: Path | undefined = path;
  while (above && above.node.type !== "ExpressionStatement") above = above.parent;
  if (!above || above.node.start !== path.node.start) return false;
  return !above.parent || /^(?:BlockStatement|SwitchCase)$/.test(above.parent.node.type);
}
