// The stacks of a GLR parser that has split, from its steps so far.
import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { ParserModel } from "../page/parser-model.ts";
import type { SplitEvent } from "./events.ts";
import { actionsOf } from "./simulated-split.ts";

/** Frames share the steps before their own, as they do the entries of a stack. */
export interface Split {
  readonly step: SplitEvent;
  readonly before?: Split;
}

export interface Cell {
  readonly state: StateId;
  readonly symbol?: SymbolId;
  /** It is of the stack that split. */
  readonly isShared: boolean;
  /** How many ways there are to read its text. */
  readonly readings: number;
}

export interface Row {
  /** From the bottom up. */
  readonly cells: readonly Cell[];
  /** What the last step has done to it. */
  readonly fate?: SplitEvent["kind"];
}

const MOST_ROWS = 12;

/** `base` has the states of the stack that split. */
export function rowsOf(
  parser: ParserModel,
  base: readonly StateId[],
  split: Split,
): { rows: Row[]; hasMore: boolean } {
  const steps: SplitEvent[] = [];
  for (let each: Split | undefined = split; each; each = each.before) steps.push(each.step);
  const states = new Map(base.entries());
  /** For each node, how many readings lead to it from each node below. */
  const links = new Map<number, Map<number, number>>();
  /** The nodes that are tops, with how many moves each has yet to make. */
  const tops = new Map([[base.length - 1, 1]]);
  const moveOn = (node: number): void => {
    const left = (tops.get(node) ?? 0) - 1;
    if (left > 0) tops.set(node, left);
    else tops.delete(node);
  };
  for (const step of steps.reverse()) {
    if (step.kind === "split")
      tops.set(step.node, actionsOf(parser, step.state, step.symbol).length);
    else if (step.kind === "die" && step !== split.step) moveOn(step.node);
    else if (step.kind === "grow" || step.kind === "merge") {
      const belows = links.get(step.node) ?? new Map<number, number>();
      links.set(step.node, belows.set(step.below, (belows.get(step.below) ?? 0) + 1));
      states.set(step.node, step.state);
      moveOn(step.popped.at(-1) ?? step.below);
      if ((step.kind === "grow" || step === split.step) && !tops.has(step.node))
        tops.set(step.node, 1);
    }
  }

  const { step } = split;
  const rows: Row[] = [];
  const cellOf = (node: number, readings: number): Cell => {
    const state = states.get(node)!;
    const symbol = node > 0 ? parser.data.states[state].accessingSymbol : undefined;
    return { state, symbol, isShared: node < base.length, readings };
  };
  for (const top of step.kind === "join" ? [step.node] : tops.keys()) {
    const paths: [node: number, cells: Cell[], passed: number[]][] = [[top, [], []]];
    for (let path; rows.length <= MOST_ROWS && (path = paths.pop());) {
      const [node, cells, passed] = path;
      const belows = links.get(node);
      for (const [below, readings] of [...(belows ?? [])].reverse()) {
        // Empty rules can lead round in a circle.
        if (below === node || passed.includes(below)) continue;
        paths.push([below, [cellOf(node, readings), ...cells], [...passed, node]]);
      }
      if (belows) continue;
      const shared = base.slice(0, node + 1).map((_, place) => cellOf(place, 1));
      const row = { cells: [...shared, ...cells], fate: top === step.node ? step.kind : undefined };
      // A stack that has split is drawn once for each move that it has yet to make.
      for (let count = tops.get(top) ?? 1; count > 0; count--) rows.push(row);
    }
  }
  return {
    rows: rows.slice(0, step.kind === "join" ? 1 : MOST_ROWS),
    hasMore: rows.length > MOST_ROWS,
  };
}
