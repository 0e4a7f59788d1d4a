import type { Identifier, MemberExpression, Node } from "@babel/types";
import { textOf, type Span } from "@tsbison/core";
import type { Expression, NameUse } from "../model.ts";
import { hoistedFrom, namesBoundBy, type Binding } from "./bindings.ts";
import type { Contents } from "./contents.ts";
import type { ControlFlow } from "./control-flow.ts";
import { expressionOf, memberNameOf, type SpanOf } from "./expressions.ts";
import { idiomAround } from "./idioms.ts";
import { namesOfMergedBlocks, outermostNamespace } from "./merged-blocks.ts";
import { isBoundAbove, isInBranch, listedStatementAt, type Path } from "./path.ts";
import { accessOf, assignmentTo, calleesAround, counterpartOf } from "./surroundings.ts";
import { forEachChild, isFunction } from "./syntax-tree.ts";

export interface UseContext {
  readonly spanOf: SpanOf;
  readonly bindings: readonly Binding[];
  readonly flow: ControlFlow;
  /** Where a `BEGIN X` starts, which was parsed as `BEGIN,X`. */
  readonly bareBeginStarts: ReadonlySet<number>;
  /** Is shown each node. */
  readonly contents: Contents;
}

/** What the walk knows of the whole piece. */
interface Walk extends UseContext {
  /** The names of the piece's top level, with each `var` that is hoisted there. */
  readonly own: ReadonlySet<string>;
  /** The statements that follow one with no `;` at its end. */
  readonly afterOpen: Set<Node>;
}

const TYPE_FIELDS = new Set([
  ...["typeAnnotation", "returnType", "implements"],
  ...["typeParameters", "typeArguments", "superTypeParameters", "superTypeArguments"],
]);
const NAMING_FIELDS = new Set(
  "key property label id imported exported meta qualifier parameterName".split(" "),
);

export function findNameUses(statements: Node[], context: UseContext): NameUse[] {
  const names: NameUse[] = [];
  const declaring = new Set<Node>(context.bindings.map(({ id }) => id));
  const hoisted = hoistedFrom({ type: "Program", body: statements } as Node);
  const own = new Set([...context.bindings.map(({ id }) => id), ...hoisted].map((id) => id.name));
  for (const name of own) context.contents.boundNames.add(name);
  const walk: Walk = { own, afterOpen: new Set(), ...context };

  function noteOpenStatements(list: readonly Node[]): void {
    list.forEach((statement, at) => {
      if (at === 0 || statement.type !== "ExpressionStatement") return;
      const before = context.spanOf(list[at - 1]);
      if (textOf({ ...before, start: before.end - 1 }) !== ";") walk.afterOpen.add(statement);
    });
  }

  function visit(node: Node, field: string, parent?: Path): void {
    context.contents.noteImport(node, context.spanOf);
    if (
      node.type === "ImportDeclaration" ||
      (node.type === "ExportNamedDeclaration" && node.source)
    )
      return;
    const path: Path = {
      node,
      field,
      parent,
      bound:
        node.type === "Identifier"
          ? []
          : [...namesBoundBy(node), ...namesOfMergedBlocks(node, parent, statements)],
      insideFunction: !!parent && (parent.insideFunction || runsLater(parent.node)),
      insideType:
        !!parent?.insideType || TYPE_FIELDS.has(field) || node.type === "TSInterfaceDeclaration",
      nextReturns: context.flow.returnsAfter.get(node) ?? parent?.nextReturns ?? [],
    };
    context.contents.note(path, context.spanOf);
    if (node.type === "SwitchCase") noteOpenStatements(node.consequent);
    else if ("body" in node && Array.isArray(node.body)) noteOpenStatements(node.body);
    if (node.type === "Identifier" && !declaring.has(node) && isFreeUse(node, path)) {
      names.push(describe(node, path, walk));
    }
    forEachChild(node, (child, childField) => visit(child, childField, path));
  }

  noteOpenStatements(statements);
  for (const statement of statements) visit(statement, "body");
  return names.sort((a, b) => a.span.start - b.span.start);
}

function runsLater(node: Node): boolean {
  return isFunction(node) || node.type === "ClassBody";
}

function isFreeUse({ name }: Identifier, path: Path): boolean {
  const parent = path.parent!.node;
  const isComputed = "computed" in parent && parent.computed;
  if (NAMING_FIELDS.has(path.field) && !isComputed) return false;
  if (parent.type === "TSQualifiedName" && path.field === "right") return false;
  return !isBoundAbove(name, path);
}

function describe(node: Identifier, path: Path, walk: Walk): NameUse {
  const { spanOf, own, bareBeginStarts } = walk;
  const span = spanOf(node);
  const parent = path.parent!.node;
  const call = callOf(path, walk);
  const whole = (call ? path.parent!.parent! : path.parent!).node;
  const statement = whole.type === "ExpressionStatement" ? spanOf(whole) : undefined;
  const isMember = parent.type === "MemberExpression" || parent.type === "OptionalMemberExpression";
  const memberName = isMember && path.field === "object" ? memberNameOf(parent) : undefined;
  const isBareBegin = (each: Node): boolean => bareBeginStarts.has(spanOf(each).start);
  const begun = listedStatementAt(path);
  return {
    name: node.name,
    span,
    isOwn: own.has(node.name),
    role: path.insideType ? "type" : call ? "call" : statement ? "statement" : accessOf(path),
    member:
      memberName === undefined
        ? undefined
        : {
            name: memberName,
            role: accessOf(path.parent!),
            span: spanOf(parent),
            nameSpan: memberSpanOf(parent, spanOf),
          },
    assignment: assignmentTo(memberName === undefined ? path : path.parent!, spanOf),
    idiom: idiomAround(path, spanOf, (name) => own.has(name)),
    callees: calleesAround(path, isBareBegin),
    counterpart: counterpartOf(path),
    call,
    statement,
    namespace: outermostNamespace(path),
    isShorthand: isShorthand(path),
    isInExportList: parent.type === "ExportSpecifier",
    startsStatement: begun !== undefined,
    followsOpenStatement: begun !== undefined && walk.afterOpen.has(begun.node),
    insideFunction: path.insideFunction,
    isConditional: isInBranch(path),
    nextReturns: path.insideFunction ? [] : path.nextReturns,
  };
}

function memberSpanOf(member: Node, spanOf: SpanOf): Span {
  const { property } = member as MemberExpression;
  const span = spanOf(property);
  const quote = property.type === "StringLiteral" ? 1 : 0;
  return { ...span, start: span.start + quote, end: span.end - quote };
}

function callOf(path: Path, { spanOf, bareBeginStarts }: UseContext): NameUse["call"] {
  const parent = path.parent!.node;
  if (path.field === "callee" && "arguments" in parent) {
    const given = (parent.arguments as Node[]).map((each) => argumentOf(each, spanOf));
    return { span: spanOf(parent), arguments: given };
  }
  const keyword = spanOf(path.node);
  if (parent.type !== "SequenceExpression" || !bareBeginStarts.has(keyword.start)) return undefined;
  const at = parent.expressions.findIndex((each) => each === path.node);
  const condition = argumentOf(parent.expressions[at + 1], spanOf);
  return { span: { ...keyword, end: condition.span.end }, arguments: [condition] };
}

/** Its span takes in an `as` or a `!`, so that the arguments can be copied or cut out whole. */
function argumentOf(node: Node, spanOf: SpanOf): Expression {
  return { ...expressionOf(node, spanOf), span: spanOf(node) };
}

function isShorthand({ field, parent }: Path): boolean {
  const node = parent!.node;
  if (node.type === "AssignmentPattern" && field === "left") return isShorthand(parent!);
  return node.type === "ObjectProperty" && node.shorthand;
}
