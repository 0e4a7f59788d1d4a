// Definite assignment, as a Java or TypeScript compiler does it, for the one variable `$$`.
import type { Node } from "@babel/types";
import type { ResultFacts } from "../model.ts";
import { isEndless } from "./control-flow.ts";
import { chainOf, forEachChild, isFunction, isTypeWrapper } from "./syntax-tree.ts";

/** Whether `$$` is assigned on every path to a point. It is true of a point that none reaches. */
type Assigned = boolean;

/** Where a `break` or a `continue` leads, and whether `$$` is assigned at all that lead there. */
interface Target {
  readonly jump: "BreakStatement" | "ContinueStatement";
  readonly label?: string;
  assigned: Assigned;
}

export interface Subject {
  readonly isResult: (node: Node) => boolean;
  /** The node is `YYERROR` or one of its kin. */
  readonly isJump: (node: Node) => boolean;
}

export function followResult(statements: readonly Node[], subject: Subject): ResultFacts {
  const strict = new ResultFlow(subject, false);
  const isCertain = strict.alwaysAssigns(statements);
  return {
    seemsAlwaysAssigned: isCertain || new ResultFlow(subject, true).alwaysAssigns(statements),
    isAssignedFirst: isCertain && !strict.needsOldValue,
  };
}

class ResultFlow {
  /** A `return;` or a `break` ends the action while `$$` may be unassigned. */
  private endsEarlyWithout = false;
  /** `$$` may be read, or the parse may be left, before the assignment. */
  needsOldValue = false;
  private readonly subject: Subject;
  private readonly targets: Target[] = [];
  /** A `switch` that sets `$$` is taken to have a case for every value, which only types can tell. */
  private readonly trustsSwitches: boolean;

  constructor(subject: Subject, trustsSwitches: boolean) {
    this.subject = subject;
    this.trustsSwitches = trustsSwitches;
  }

  alwaysAssigns(statements: readonly Node[]): boolean {
    return this.afterAll(statements, false) && !this.endsEarlyWithout;
  }

  private afterAll(nodes: readonly (Node | null)[], before: Assigned): Assigned {
    return nodes.reduce((assigned, node) => this.after(node, assigned), before);
  }

  private after(node: Node | null | undefined, before: Assigned): Assigned {
    // A function is hoisted, so it may be called before an assignment that stands above it.
    if (node?.type === "FunctionDeclaration") return this.perhaps(node, false) || before;
    if (!node) return before;
    if (this.subject.isResult(node) || this.subject.isJump(node)) {
      this.needsOldValue ||= !before;
      return before || !this.subject.isResult(node);
    }
    switch (node.type) {
      case "AssignmentExpression":
        return this.afterAssignment(node, before);
      case "IfStatement":
      case "ConditionalExpression": {
        const tested = this.after(node.test, before);
        const arms = [node.consequent, node.alternate].map((arm) => this.after(arm, tested));
        return arms.every(Boolean);
      }
      case "BinaryExpression": {
        const chain = chainOf(node);
        return this.afterAll([chain[0].left, ...chain.map(({ right }) => right)], before);
      }
      case "LogicalExpression": {
        const tested = this.after(node.left, before);
        this.after(node.right, tested);
        return tested;
      }
      case "ReturnStatement":
        if (!node.argument) this.endsEarlyWithout ||= !before;
        this.after(node.argument, before);
        this.needsOldValue ||= !before;
        return true;
      case "ThrowStatement":
        this.after(node.argument, before);
        return true;
      case "BreakStatement":
      case "ContinueStatement":
        this.jump(node, before);
        return true;
      case "LabeledStatement":
        return this.until("BreakStatement", () => this.after(node.body, before), node.label.name);
      case "SwitchStatement":
        return this.until("BreakStatement", () => this.afterSwitch(node, before));
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        return this.until("BreakStatement", () => this.afterLoop(node, before));
      case "TryStatement": {
        const tried = this.after(node.block, before);
        const caught = node.handler ? this.after(node.handler, before) : true;
        return this.after(node.finalizer, before) || (tried && caught);
      }
      case "OptionalCallExpression":
      case "OptionalMemberExpression":
      case "AssignmentPattern":
        return this.perhaps(node, before);
      case "ClassBody":
        return this.later(node, before);
      default:
        return isFunction(node)
          ? this.later(node, before)
          : this.afterAll(childrenOf(node), before);
    }
  }

  /** Parts of the node may be skipped, so its reads count and its assignments do not. */
  private perhaps(node: Node, before: Assigned): Assigned {
    if (isFunction(node)) return this.later(node, before);
    for (const child of childrenOf(node)) this.after(child, before);
    return before;
  }

  /** A function may run at any time from now on. Its statements are not the action's. */
  private later(node: Node, before: Assigned): Assigned {
    this.needsOldValue ||= !before && this.mentionsResult(node);
    return before;
  }

  private mentionsResult(node: Node): boolean {
    const unread = [node];
    for (let next; (next = unread.pop());) {
      if (this.subject.isResult(next)) return true;
      forEachChild(next, (child) => unread.push(child));
    }
    return false;
  }

  private afterAssignment(
    node: Node & { type: "AssignmentExpression" },
    before: Assigned,
  ): Assigned {
    const { left, right, operator } = node;
    if (operator === "=" && this.subject.isResult(left)) {
      this.after(right, before);
      return true;
    }
    const target = this.after(left, before);
    const value = this.after(right, left.type.endsWith("Pattern") ? before : target);
    const isConditional = ["&&=", "||=", "??="].includes(operator);
    const givesValue = ["=", "||=", "??="].includes(operator) && this.isAmongTargets(left);
    return givesValue || (isConditional ? target : value);
  }

  private isAmongTargets(node: Node | null): boolean {
    if (!node) return false;
    if (isTypeWrapper(node)) return this.isAmongTargets(node.expression);
    switch (node.type) {
      case "ArrayPattern":
      case "ObjectPattern":
      case "RestElement":
        return childrenOf(node).some((child) => this.isAmongTargets(child));
      case "ObjectProperty":
        return this.isAmongTargets(node.value);
      case "AssignmentPattern":
        return this.isAmongTargets(node.left);
      default:
        return this.subject.isResult(node);
    }
  }

  private afterSwitch(node: Node & { type: "SwitchStatement" }, before: Assigned): Assigned {
    const entry = this.after(node.discriminant, before);
    let last = entry;
    for (const { test, consequent } of node.cases) {
      this.after(test, entry);
      last = this.afterAll(consequent, entry);
    }
    const isExhaustive = node.cases.some(
      (each) => !each.test || (this.trustsSwitches && this.mentionsResult(each)),
    );
    return isExhaustive ? last : entry;
  }

  private afterLoop(node: Node & { body: Node }, before: Assigned): Assigned {
    const afterBody = (entry: Assigned): Assigned =>
      this.until("ContinueStatement", () => this.after(node.body, entry));
    if (node.type === "DoWhileStatement") {
      return this.after(node.test, afterBody(before)) || isEndless(node);
    }
    const update = node.type === "ForStatement" ? node.update : undefined;
    const entry = this.afterAll(
      childrenOf(node).filter((child) => child !== node.body && child !== update),
      before,
    );
    this.after(update, afterBody(entry));
    return entry || isEndless(node);
  }

  /** Follows statements whose end a jump also leads to. */
  private until(jump: Target["jump"], follow: () => Assigned, label?: string): Assigned {
    const target: Target = { jump, label, assigned: true };
    this.targets.push(target);
    const completes = follow();
    this.targets.pop();
    return completes && target.assigned;
  }

  private jump(node: Node & { type: Target["jump"] }, assigned: Assigned): void {
    const label = node.label?.name;
    const isLabelledContinue = label !== undefined && node.type === "ContinueStatement";
    const labelled = this.targets.findLastIndex((each) => each.label === label);
    const target = isLabelledContinue
      ? this.targets.slice(labelled).find((each) => each.jump === node.type)
      : this.targets.findLast((each) => each.jump === node.type && each.label === label);
    if (target) target.assigned &&= assigned;
    else this.endsEarlyWithout ||= !assigned;
  }
}

/** In the order in which they are written, which is the order in which they are evaluated. */
function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children.sort((a, b) => a.start! - b.start!);
}
