import { indexArray } from "@tsbison/core";
import type { RuleNumber } from "../model.ts";
import { DEAD_STATE, type ClassId, type Dfa, type DfaStateId } from "./model.ts";
import { readableClasses } from "./readable.ts";
import { headLength } from "./walk.ts";

export interface ShortestTexts {
  /** The states that scanning can reach: INITIAL's first, and each condition's nearest first. */
  readonly states: readonly DfaStateId[];
  readonly textTo: (state: DfaStateId) => string;
}

const textsByDfa = new WeakMap<Dfa, ShortestTexts>();

/** A breadth-first search from each start in turn, which tries readable characters first. */
export function shortestTexts(dfa: Dfa): ShortestTexts {
  if (!textsByDfa.has(dfa)) textsByDfa.set(dfa, search(dfa));
  return textsByDfa.get(dfa)!;
}

function search({ alphabet, next, starts, stateCount }: Dfa): ShortestTexts {
  const examples = readableClasses(alphabet);
  const classes = indexArray([...examples.keys()]);
  const parent = indexArray<DfaStateId>(stateCount).fill(-1);
  const classInto = indexArray<ClassId>(stateCount);
  const states: DfaStateId[] = [];
  parent[DEAD_STATE] = DEAD_STATE;
  for (const start of starts.flatMap(({ midLine, atLineStart }) => [midLine, atLineStart])) {
    if (parent[start] >= 0) continue;
    parent[start] = DEAD_STATE;
    for (let at = states.push(start) - 1; at < states.length; at++) {
      const row = states[at] * classes.length;
      for (let rank = 0; rank < classes.length; rank++) {
        const target = next[row + classes[rank]];
        if (parent[target] >= 0) continue;
        parent[target] = states[at];
        classInto[target] = classes[rank];
        states.push(target);
      }
    }
  }
  const textTo = (state: DfaStateId): string => {
    let text = "";
    for (let at = state; parent[at] > DEAD_STATE; at = parent[at]) {
      text = examples.get(classInto[at]) + text;
    }
    return text;
  };
  return { states, textTo };
}

/** A short, readable `yytext` that the rule wins, in INITIAL if it can; undefined if it wins none. */
export function sampleText(dfa: Dfa, rule: RuleNumber): string | undefined {
  const { states, textTo } = shortestTexts(dfa);
  const state = states.find((candidate) => dfa.accepts[candidate] === rule);
  if (state === undefined) return undefined;
  const match = [...textTo(state)];
  const split = dfa.splits.get(rule);
  return match.slice(0, split && headLength(dfa, split, match)).join("");
}
