import type { YYStack } from "../stack.ts";
import { yyactionOf, yygotoOf, yyruleLengths } from "../tables.ts";
import { yybaseNode, YYLink, yylinkOf, YYNode } from "./graph.ts";
import { yyforkAt, yyforks } from "./tables.ts";

export function yyactionsOf(state: number, symbol: number): number[] {
  const fork = yyforkAt(state, symbol);
  if (fork === 0) return [yyactionOf(state, symbol)];
  return [...yyforks.subarray(fork, yyforks.indexOf(0, fork))];
}

/** The top of a stack that has more states above a place of the ordinary one. */
export function yynodeOver(stack: YYStack, place: number, states: readonly number[]): YYNode {
  return states.reduce(
    (below, state) => new YYLink(new YYNode(state, place, "single"), below).node,
    yybaseNode(stack, place),
  );
}

/**
 * Whether any stack under these tops would go on to shift a token. It runs no predicate, and
 * changes nothing. A step is a rule and how many links it has left to pop, as one number, and each
 * node is given each step once.
 */
export function yyanyShifts(stack: YYStack, tops: readonly YYNode[], symbol: number): boolean {
  const onePop = yyruleLengths.length;
  const stepsAt = new Map<YYNode, Set<number>>();
  const entered = new Map<number, YYNode>();
  const queue: [node: YYNode, step: number][] = [];
  const give = (node: YYNode, step: number): void => {
    const steps = stepsAt.get(node) ?? new Set();
    if (steps.has(step)) return;
    stepsAt.set(node, steps.add(step));
    queue.push([node, step]);
  };
  const shifts = (node: YYNode): boolean =>
    yyactionsOf(node.state, symbol).some((action) => {
      if (action < 0) give(node, yyruleLengths[-action]! * onePop - action);
      return action > 0;
    });

  if (tops.some(shifts)) return true;
  for (const [node, step] of queue) {
    if (step >= onePop) {
      let link: YYLink | undefined = yylinkOf(node, stack);
      for (; link; link = link.next) give(link.below, step - onePop);
      continue;
    }
    const state = yygotoOf(node.state, step);
    const known = entered.get(state);
    const top = new YYLink(known ?? new YYNode(state, 0, "forked"), node).node;
    entered.set(state, top);
    if (!known && shifts(top)) return true;
    for (const passed of stepsAt.get(top) ?? []) if (passed >= onePop) give(node, passed - onePop);
  }
  return false;
}
