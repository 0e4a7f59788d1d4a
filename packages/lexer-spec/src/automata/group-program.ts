import type { ClassId, GroupProgram, GroupStep } from "./model.ts";
import { FORK, JUMP, TAKE, type Nfa } from "./nfa.ts";
import type { GroupNames } from "./pattern-facts.ts";

/** The NFA states of a rule that has groups, trailing context left out. */
export interface GroupedStates extends GroupNames {
  readonly start: number;
  readonly end: number;
}

export function setsTakenBy(nfa: Nfa, { start, end }: GroupedStates): number[] {
  return [...nfa.argument.subarray(start, end).filter((_, at) => nfa.kind[start + at] === TAKE)];
}

export function groupProgram(
  nfa: Nfa,
  { names, alwaysSet, start, end }: GroupedStates,
  classesOfSet: readonly (readonly ClassId[])[],
): GroupProgram {
  const stepAt = (state: number): GroupStep => {
    const argument = nfa.argument[state];
    switch (nfa.kind[state]) {
      case TAKE:
        return { kind: "take", classes: classesOfSet[argument] };
      case FORK:
        return { kind: "fork", first: nfa.target[state] - start, second: argument - start };
      case JUMP:
        return { kind: "jump", target: nfa.target[state] - start };
      default:
        return { kind: "mark", slot: argument };
    }
  };
  const steps = Array.from({ length: end - start }, (_, at) => stepAt(start + at));
  return { names, alwaysSet, steps: [...steps, { kind: "accept" }] };
}
