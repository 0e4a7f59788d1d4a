import type { Node } from "@babel/types";
import type { ReturnStatement } from "../model.ts";

/** A node and the way up from it. */
export interface Path {
  readonly node: Node;
  /** The field of the parent that holds it. */
  readonly field: string;
  readonly parent?: Path;
  /** The names that it binds for its children. */
  readonly bound: readonly string[];
  readonly insideFunction: boolean;
  readonly insideType: boolean;
  readonly nextReturns: readonly ReturnStatement[];
}

export function isBoundAbove(name: string, path: Path): boolean {
  for (let scope = path.parent; scope; scope = scope.parent) {
    if (scope.bound.includes(name)) return true;
  }
  return false;
}

export function isInBranch(path: Path): boolean {
  for (let at = path; at.parent; at = at.parent) {
    const isSecondOperand = at.parent.node.type === "LogicalExpression" && at.field === "right";
    if (isSecondOperand || BRANCHES.has(at.field)) return true;
  }
  return false;
}

const BRANCHES = new Set(["consequent", "alternate", "handler"]);

/** The statement that the node begins, if that is one of a list and no branch or body. */
export function listedStatementAt(path: Path): Path | undefined {
  let above: Path | undefined = path;
  while (above?.node.start === path.node.start && above?.node.type !== "ExpressionStatement") {
    above = above?.parent;
  }
  if (!above || above.node.start !== path.node.start) return undefined;
  const list = above.parent?.node.type;
  return !list || LISTS.has(list) ? above : undefined;
}

const LISTS = new Set(["BlockStatement", "SwitchCase", "StaticBlock", "TSModuleBlock"]);
