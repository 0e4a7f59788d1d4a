import type { Node } from "@babel/types";
import type { Span } from "@tsbison/core";
import type { ReturnStatement } from "../model.ts";
import { outcomesOf } from "./expressions.ts";

/** Where control may go: to a `return`, or off the end: from the expression at an offset, or otherwise. */
type Exit = ReturnStatement | number | "end";
type Exits = readonly Exit[];

const isReturn = (exit: Exit): exit is ReturnStatement => typeof exit === "object";

export interface ControlFlow {
  readonly returns: readonly ReturnStatement[];
  readonly jumps: readonly Span[];
  readonly neverCompletes: boolean;
  readonly lastExpressions?: readonly number[];
  /** For each statement, the returns that can be the first to run after its own expressions. */
  readonly returnsAfter: ReadonlyMap<Node, readonly ReturnStatement[]>;
}

/** Follows the statements backwards, from where each may lead to where it begins. */
export function followControl(statements: Node[], spanOf: (node: Node) => Span): ControlFlow {
  const returns: ReturnStatement[] = [];
  const jumps: Span[] = [];
  const returnsAfter = new Map<Node, readonly ReturnStatement[]>();
  const union = (...all: Exits[]): Exits => [...new Set(all.flat())];

  /** Where `break` and `continue` lead; absent when they leave the piece. */
  type Targets = { readonly break?: Exits; readonly continue?: Exits };

  function followAll(list: readonly Node[], next: Exits, targets: Targets): Exits {
    return list.reduceRight((after, statement) => follow(statement, after, targets), next);
  }

  function follow(node: Node | null | undefined, next: Exits, targets: Targets): Exits {
    if (!node) return next;
    const exits = exitsOf(node, next, targets);
    returnsAfter.set(node, exits.filter(isReturn));
    return exits;
  }

  function exitsOf(node: Node, next: Exits, targets: Targets): Exits {
    switch (node.type) {
      case "BlockStatement":
        return followAll(node.body, next, targets);
      case "LabeledStatement":
        return union(follow(node.body, next, targets), next);
      case "ExpressionStatement":
        return next.map((exit) => (exit === "end" ? spanOf(node).start : exit));
      case "ThrowStatement":
        return [];
      case "ReturnStatement": {
        const argument = node.argument ?? undefined;
        const values = argument ? outcomesOf(argument, spanOf) : [];
        const statement = { span: spanOf(node), argument: argument && spanOf(argument), values };
        returns.push(statement);
        return [statement];
      }
      case "BreakStatement":
      case "ContinueStatement": {
        if (node.label) return next;
        const target = node.type === "BreakStatement" ? targets.break : targets.continue;
        if (!target) jumps.push(spanOf(node));
        return target ?? [];
      }
      case "IfStatement":
        return union(follow(node.consequent, next, targets), follow(node.alternate, next, targets));
      case "SwitchStatement": {
        let after = next;
        const entries = node.cases.some((clause) => !clause.test) ? [] : [next];
        for (const clause of node.cases.toReversed()) {
          after = followAll(clause.consequent, after, { ...targets, break: next });
          entries.push(after);
        }
        return union(...entries);
      }
      case "TryStatement": {
        const after = follow(node.finalizer, next, targets);
        const caught = node.handler ? follow(node.handler.body, after, targets) : [];
        return union(follow(node.block, after, targets), caught);
      }
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement": {
        const again = isEndless(node) ? next.filter(isReturn) : next;
        return union(follow(node.body, again, { break: next, continue: again }), again);
      }
      default:
        return next;
    }
  }

  const ends = followAll(statements, ["end"], {}).filter((exit) => typeof exit !== "object");
  const lastExpressions = ends.every((end) => end !== "end") ? ends : undefined;
  returns.sort((a, b) => a.span.start - b.span.start);
  return { returns, jumps, neverCompletes: ends.length === 0, lastExpressions, returnsAfter };
}

export function isEndless(loop: Node): boolean {
  return "test" in loop && (!loop.test || (loop.test.type === "BooleanLiteral" && loop.test.value));
}
