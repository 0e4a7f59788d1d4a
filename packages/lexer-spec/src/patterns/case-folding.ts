import { contains, LAST_ASCII, rangesOf, unionOf } from "../char-set.ts";
import type { CharSet } from "../model.ts";
import { unicodeProperty } from "./named-classes.ts";

const CASE_DISTANCE = 0x20;
const [UPPER_A, UPPER_Z] = [0x41, 0x5a];

/** The set with every other case of its letters. ASCII letters pair only with each other. */
export function withOtherCases(set: CharSet, bytes: boolean): CharSet {
  const added: CharSet[] = [set];
  for (const [first, last] of rangesOf(set)) {
    if (first > LAST_ASCII) break;
    for (const shift of [0, CASE_DISTANCE]) {
      const low = Math.max(first, UPPER_A + shift);
      const high = Math.min(last, UPPER_Z + shift);
      if (low <= high) added.push([low ^ CASE_DISTANCE, high ^ CASE_DISTANCE]);
    }
  }
  if (!bytes && (set.at(-1) ?? 0) > LAST_ASCII) {
    for (const cases of letterCases()) {
      if (!cases.some((letter) => contains(set, letter))) continue;
      for (const letter of cases) added.push([letter, letter]);
    }
  }
  return unionOf(added);
}

let casesOfLetters: number[][] | undefined;

/** The letters beyond ASCII, each with all its cases, such as Σ, σ and ς. */
function letterCases(): number[][] {
  if (casesOfLetters) return casesOfLetters;
  const byFolded = new Map<string, number[]>();
  for (const [first, last] of rangesOf(unicodeProperty("Changes_When_Casemapped") ?? [])) {
    for (let letter = Math.max(first, LAST_ASCII + 1); letter <= last; letter++) {
      const folded = String.fromCodePoint(letter).toLowerCase().toUpperCase();
      byFolded.set(folded, [...(byFolded.get(folded) ?? []), letter]);
    }
  }
  return (casesOfLetters = [...byFolded.values()]);
}
