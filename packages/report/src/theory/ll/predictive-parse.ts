import { END_OF_INPUT, type Rule, type StartSymbol, type SymbolId } from "@tsbison/grammar";
import { entriesOf, readAs } from "../parse.ts";
import type { InputToken, Parse, ParseNode, Stack, Step } from "../parse.ts";
import type { Prediction, PredictiveTable } from "./predictive-table.ts";

/** A symbol on the stack, which is also a node of the tree that grows from the root down. */
export interface Goal {
  readonly symbol: SymbolId;
  readonly parent?: Goal;
  /** The step that expanded or matched it, and how much input had been read by then. */
  done?: { readonly step: number; readonly position: number };
  children?: readonly Goal[];
}

export type PredictiveMove =
  { readonly kind: "expand"; readonly rule: Rule } | { readonly kind: "match" };

export type PredictiveParse = Parse<Goal, PredictiveMove>;

type Action = PredictiveParse["steps"][number]["action"];

/** The Dragon book's algorithm. It stops at the first error. */
export function parsePredictively(
  table: PredictiveTable,
  input: readonly InputToken[],
  start: StartSymbol,
): PredictiveParse {
  const tokens: InputToken[] = [...input, { symbol: END_OF_INPUT }];
  const steps: Step<Goal, PredictiveMove>[] = [];
  let stack: Stack<Goal> = {
    top: { symbol: start.symbol },
    below: { top: { symbol: END_OF_INPUT } },
  };
  for (let position = 0; ;) {
    const goal = stack.top;
    const canTake = ({ symbol }: InputToken): boolean => canBegin(table, stack, symbol);
    tokens[position] = readAs(table.grammar, tokens[position], canTake);
    const token = tokens[position].symbol;
    const row = table.facts.isToken(goal.symbol) ? undefined : table.rowOf(goal.symbol);
    const cell = row?.get(token) ?? [];
    const action: Action = row
      ? expansionOf(goal, cell, position, [...row.keys()])
      : goal.symbol !== token
        ? { kind: "error", expected: [goal.symbol] }
        : { kind: stack.below ? "match" : "accept" };
    steps.push({ stack, position, action, isConflict: cell.length > 1 });
    if (action.kind !== "expand" && action.kind !== "match") return { tokens, steps };
    goal.done = { step: steps.length - 1, position };
    stack = stack.below!;
    if (action.kind === "match") {
      position = Math.min(position + 1, input.length);
    } else {
      goal.children = action.rule.rhs.map((symbol) => ({ symbol, parent: goal }));
      for (const top of goal.children.toReversed()) stack = { top, below: stack };
    }
  }
}

function canBegin({ facts }: PredictiveTable, stack: Stack<Goal>, token: SymbolId): boolean {
  const symbols = entriesOf(stack).map(({ symbol }) => symbol);
  return facts.canBegin(symbols, token);
}

/** In a conflict, the first rule that begins with the token: so an `else` goes to the nearest `if`. */
function expansionOf(
  goal: Goal,
  cell: readonly Prediction[],
  position: number,
  expected: SymbolId[],
): Action {
  if (cell.length === 0) return { kind: "error", expected };
  for (let above = goal.parent; above?.done?.position === position; above = above.parent) {
    if (above.symbol === goal.symbol) return { kind: "endless" };
  }
  return { kind: "expand", rule: (cell.find(({ begins }) => begins) ?? cell[0]).rule };
}

/** The tree as it stands before a step. */
export function treeBefore({ tokens, steps }: PredictiveParse, step: number): ParseNode {
  const nodes = new Map<Goal, ParseNode>();
  const nodeOf = (goal: Goal): ParseNode => nodes.get(goal) ?? { symbol: goal.symbol };
  // Backwards, so that children are made before their parents.
  for (const { stack, position } of steps.slice(0, step).reverse()) {
    const { symbol, children } = stack.top;
    nodes.set(stack.top, children ? { symbol, children: children.map(nodeOf) } : tokens[position]);
  }
  return nodeOf(steps[0].stack.top);
}
