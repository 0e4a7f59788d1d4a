import { classOf } from "./alphabet.ts";
import type { Dfa, DfaStateId, TrailingSplit } from "./model.ts";

/** The state before any of the characters, and after each. */
export function walk(dfa: Dfa, from: DfaStateId, characters: Iterable<string>): DfaStateId[] {
  const states = [from];
  for (const character of characters) {
    const id = classOf(dfa.alphabet, character.codePointAt(0)!);
    states.push(dfa.next[states[states.length - 1] * dfa.alphabet.classCount + id]);
  }
  return states;
}

/** How many characters of a match of `r/s` belong to `r`: as many as can. */
export function headLength(dfa: Dfa, split: TrailingSplit, match: readonly string[]): number {
  if (split.kind === "fixedHead") return split.length;
  if (split.kind === "fixedTail") return match.length - split.length;
  const heads = walk(dfa, split.head, match);
  const tails = walk(dfa, split.reversedTail, match.toReversed()).reverse();
  return heads.findLastIndex((state, at) => dfa.accepts[state] && dfa.accepts[tails[at]]);
}
