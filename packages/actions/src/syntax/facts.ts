import type { Node } from "@babel/types";
import type { Span } from "@tsbison/core";
import type { SymbolReference } from "@tsbison/grammar";
import { HOOKS } from "../hooks/hooks.ts";
import type { CodeFacts, NameUse, ResultFacts, SoleStatement } from "../model.ts";
import { bindingsOf, listedExportsOf } from "./bindings.ts";
import { Contents } from "./contents.ts";
import { followControl } from "./control-flow.ts";
import { followResult } from "./definite-assignment.ts";
import { evidentTypesOf } from "./evident-types.ts";
import { expressionOf, type SpanOf } from "./expressions.ts";
import { findNameUses } from "./name-uses.ts";

/** All that the syntax tree of a piece tells. */
export function factsOf(
  statements: Node[],
  spanOf: SpanOf,
  bareBeginStarts: ReadonlySet<number>,
  references: readonly SymbolReference[],
  parseAgain: () => Node[],
): Omit<CodeFacts, "type" | "lineJoins" | "endsInComment"> {
  const bindings = bindingsOf(statements);
  const flow = followControl(statements, spanOf);
  const contents = new Contents();
  const names = findNameUses(statements, { spanOf, bindings, flow, bareBeginStarts, contents });
  const plain = withoutBlocks(statements);
  // Not a spread, which V8 makes slowly where fields follow it.
  return Object.assign(contents, {
    names,
    declarations: bindings.map(({ id, statement, ...rest }) => ({
      name: id.name,
      span: spanOf(id),
      prefix: prefixOf(statement!, spanOf),
      ...rest,
    })),
    listedExports: statements
      .flatMap(listedExportsOf)
      .map(({ place, ...rest }) => ({ ...rest, span: spanOf(place) })),
    returns: flow.returns,
    jumps: flow.jumps,
    bareBegins: names.flatMap(({ span, call }) =>
      call && bareBeginStarts.has(span.start) ? [call.span] : [],
    ),
    isEmpty: plain.length === 0,
    soleStatement: plain.length === 1 ? shapeOf(plain[0], names, spanOf) : undefined,
    neverCompletes: flow.neverCompletes,
    lastExpressions: flow.lastExpressions,
    result: resultFactsOf(statements, names, references, spanOf, parseAgain),
  });
}

function prefixOf(statement: Node, spanOf: SpanOf): Span {
  const inner = ("declaration" in statement && statement.declaration) || statement;
  return { ...spanOf(statement), end: Math.max(spanOf(statement).start, spanOf(inner).start) };
}

function withoutBlocks(statements: readonly Node[]): Node[] {
  return statements.flatMap((node) => {
    if (node.type === "BlockStatement") return withoutBlocks(node.body);
    return node.type === "EmptyStatement" ? [] : node;
  });
}

function shapeOf(node: Node, [first]: readonly NameUse[], spanOf: SpanOf): SoleStatement {
  if (node.type === "ReturnStatement") {
    return {
      kind: "return",
      value: node.argument ? expressionOf(node.argument, spanOf) : undefined,
    };
  }
  const isWhole = first?.statement?.start === spanOf(node).start;
  if (isWhole) return { kind: "use", use: first };
  const isExpression = node.type === "ExpressionStatement";
  return {
    kind: "other",
    expression: isExpression ? expressionOf(node.expression, spanOf) : undefined,
  };
}

function resultFactsOf(
  statements: readonly Node[],
  names: readonly NameUse[],
  references: readonly SymbolReference[],
  spanOf: SpanOf,
  parseAgain: () => Node[],
): ResultFacts | undefined {
  const results = references.filter((each) => each.kind === "value" && each.position === "result");
  if (results.length === 0) return undefined;
  const jumps = names.filter(({ name }) => HOOKS.get(name)?.form === "jump");
  const isAmong = (all: readonly (SymbolReference | NameUse)[]): ((node: Node) => boolean) => {
    const starts = new Set(all.map(({ span }) => span.start));
    return (node) => node.type === "Identifier" && starts.has(spanOf(node).start);
  };
  const flow = followResult(statements, { isResult: isAmong(results), isJump: isAmong(jumps) });
  const referenceOf = (node: Node): SymbolReference | undefined => {
    const start = node.type === "Identifier" && spanOf(node).start;
    return references.find(({ kind, span }) => kind === "value" && span.start === start);
  };
  let evident: Pick<ResultFacts, "evidentTypes"> | undefined;
  return {
    // Only an untagged form of shorthand asks, so the tree is not kept for it.
    get evidentTypes() {
      if (!flow.isAssignedFirst) return undefined;
      return (evident ??= { evidentTypes: evidentTypesOf(parseAgain(), referenceOf) }).evidentTypes;
    },
    ...flow,
  };
}
