import type { RuleNumber, ScannerRule, ScannerSpec } from "../model.ts";
import type { GroupedStates } from "./group-program.ts";
import type { TrailingSplit } from "./model.ts";
import { NOTHING_READ, Nfa } from "./nfa.ts";
import { fixedLength, groupNames } from "./pattern-facts.ts";

export interface ScannerNfa {
  readonly nfa: Nfa;
  /** Where runs begin: mid-line and at a line's start for each condition, then those of splits. */
  readonly entryKernels: readonly (readonly number[])[];
  /** The states of a variable split are still indexes into `entryKernels`. */
  readonly splits: ReadonlyMap<RuleNumber, TrailingSplit<number>>;
  readonly grouped: ReadonlyMap<RuleNumber, GroupedStates>;
}

/** One branch for each rule. `r/s` is matched as `rs`, so `s` counts toward the longest match. */
export function buildNfa(spec: ScannerSpec, size: number): ScannerNfa {
  // A variable split copies its rule once more.
  const nfa = new Nfa(2 * size + spec.rules.length);
  const entryKernels = spec.conditions.flatMap(() => [[NOTHING_READ], [NOTHING_READ]]);
  const splits = new Map<RuleNumber, TrailingSplit<number>>();
  const grouped = new Map<RuleNumber, GroupedStates>();
  for (const rule of spec.rules) {
    const entry = nfa.addBranch(rule.number, () => {
      const groups = groupNames(rule.pattern);
      const start = nfa.stateCount;
      nfa.addPattern(rule.pattern, groups.names);
      if (groups.names.length > 0) {
        grouped.set(rule.number, { ...groups, start, end: nfa.stateCount });
      }
      if (rule.trailing) nfa.addPattern(rule.trailing);
    });
    for (const condition of rule.conditions) {
      if (!rule.atLineStart) entryKernels[2 * condition].push(entry);
      entryKernels[2 * condition + 1].push(entry);
    }
    const split = addSplit(rule, nfa, entryKernels);
    if (split) splits.set(rule.number, split);
  }
  return { nfa, entryKernels, splits, grouped };
}

function addSplit(
  { number, pattern, trailing }: ScannerRule,
  nfa: Nfa,
  entryKernels: number[][],
): TrailingSplit<number> | undefined {
  if (!trailing) return undefined;
  if (fixedLength(trailing) >= 0) return { kind: "fixedTail", length: fixedLength(trailing) };
  if (fixedLength(pattern) >= 0) return { kind: "fixedHead", length: fixedLength(pattern) };
  const addEntry = (addBody: () => void): number =>
    entryKernels.push([nfa.addBranch(number, addBody)]) - 1;
  return {
    kind: "variable",
    head: addEntry(() => nfa.addPattern(pattern)),
    reversedTail: addEntry(() => nfa.addPattern(trailing, [], true)),
  };
}
