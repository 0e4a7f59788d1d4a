import type { CharSet } from "./model.ts";

export const LAST_CODE_POINT = 0x10ffff;
export const LAST_BYTE = 0xff;
export const LAST_ASCII = 0x7f;

/** The ranges of a set, each as its first and last character. */
export function rangesOf(set: CharSet): [number, number][] {
  const ranges: [number, number][] = [];
  for (let at = 0; at < set.length; at += 2) ranges.push([set[at], set[at + 1]]);
  return ranges;
}

export function unionOf(sets: readonly CharSet[]): CharSet {
  const union: number[] = [];
  for (const [first, last] of sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const end = union.length - 1;
    if (end > 0 && first <= union[end] + 1) union[end] = Math.max(union[end], last);
    else union.push(first, last);
  }
  return union;
}

/** Every character up to `highest` that the set lacks. */
export function complementOf(set: CharSet, highest: number): CharSet {
  const complement: number[] = [];
  let next = 0;
  for (const [first, last] of rangesOf(set)) {
    if (first > highest) break;
    if (first > next) complement.push(next, first - 1);
    next = last + 1;
  }
  if (next <= highest) complement.push(next, highest);
  return complement;
}

export function differenceOf(set: CharSet, removed: CharSet): CharSet {
  return complementOf(unionOf([complementOf(set, LAST_CODE_POINT), removed]), LAST_CODE_POINT);
}

export function contains(set: CharSet, character: number): boolean {
  let low = 0;
  let high = set.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[2 * middle + 1] < character) low = middle + 1;
    else high = middle;
  }
  return 2 * low < set.length && set[2 * low] <= character;
}
