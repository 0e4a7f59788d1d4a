import { END_OF_INPUT, type StartSymbol } from "@tsbison/grammar";
import { START_STATE, type StateId } from "@tsbison/lalr";
import { entriesOf, readAs } from "../parse.ts";
import type { InputToken, Parse, ParseNode, Stack, Step } from "../parse.ts";
import type { LrMachine, LrMove } from "./machine.ts";

export interface LrEntry {
  readonly state: StateId;
  /** Absent at the bottom. */
  readonly node?: ParseNode;
}

export type LrParse = Parse<LrEntry, LrMove>;

type Action = LrParse["steps"][number]["action"];

/** The Dragon book's algorithm. It stops at the first error. */
export function parseLr(
  machine: LrMachine,
  input: readonly InputToken[],
  { switchToken }: StartSymbol,
): LrParse {
  const first = switchToken === undefined ? [] : [{ symbol: switchToken }];
  const tokens: InputToken[] = [...first, ...input, { symbol: END_OF_INPUT }];
  const steps: Step<LrEntry, LrMove>[] = [];
  let stack: Stack<LrEntry> = { top: { state: START_STATE } };
  for (let position = 0; ; position++) {
    const at = Math.min(position, tokens.length - 1);
    const run = (token: InputToken): typeof steps => stepsOn(machine, stack, token, position);
    const shifts = (token: InputToken): boolean => run(token).at(-1)!.action.kind === "shift";
    tokens[at] = readAs(machine.automaton.grammar, tokens[at], shifts);
    for (const step of run(tokens[at])) steps.push(step);
    const last = steps.at(-1)!;
    if (last.action.kind !== "shift") return { tokens, steps };
    stack = { top: { state: last.action.state, node: tokens[at] }, below: last.stack };
    // A rule may name the end of the input, which can then be shifted again and again.
    if (position > tokens.length + machine.states.length) {
      return {
        tokens,
        steps: [...steps, { stack, position, action: { kind: "endless" }, isConflict: false }],
      };
    }
  }
}

/** The reductions that a token calls for, and then its shift or the parse's end. */
function stepsOn(
  machine: LrMachine,
  stack: Stack<LrEntry>,
  token: InputToken,
  position: number,
): Step<LrEntry, LrMove>[] {
  const steps: Step<LrEntry, LrMove>[] = [];
  const circles = new CircleFinder();
  for (;;) {
    const row = machine.actionsOf(stack.top.state);
    const actions = row.get(token.symbol) ?? [];
    const action: Action = circles.isClosedBy(stack)
      ? { kind: "endless" }
      : (actions.at(0) ?? { kind: "error", expected: [...row.keys()] });
    steps.push({ stack, position, action, isConflict: actions.length > 1 });
    if (action.kind !== "reduce") return steps;
    const { lhs, rhs } = machine.automaton.grammar.rules[action.rule];
    const children = nodesOn(stack, rhs.length);
    for (let count = 0; count < rhs.length; count++) stack = stack.below!;
    const target = machine.walk([lhs], stack.top.state)!;
    stack = { top: { state: target, node: { symbol: lhs, children } }, below: stack };
  }
}

/** The trees of the top `count` entries, from left to right. */
export function nodesOn(stack: Stack<LrEntry>, count = Infinity): ParseNode[] {
  return entriesOf(stack, count)
    .flatMap(({ node }) => node ?? [])
    .reverse();
}

/** Watches the stacks that follow one another while no token is read. */
class CircleFinder {
  private readonly stacks = new Set<Stack<LrEntry>>();
  private readonly statesAbove = new Map<Stack<LrEntry>, Set<StateId>>();

  /** The stack is as it was before, or its top state has come back on top of itself. */
  isClosedBy(stack: Stack<LrEntry>): boolean {
    const { top, below } = stack;
    for (let at = below; at && this.stacks.has(at); at = at.below) {
      if (at.top.state === top.state) return true;
    }
    const states = this.statesAbove.get(below!) ?? new Set();
    if (states.has(top.state)) return true;
    this.statesAbove.set(below!, states.add(top.state));
    this.stacks.add(stack);
    return false;
  }
}
