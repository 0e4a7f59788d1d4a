import { indexArray, type IndexArray } from "@tsbison/core";
import type { CharSet } from "../model.ts";
import type { Alphabet, ClassId } from "./model.ts";

export interface ReducedAlphabet {
  readonly alphabet: Alphabet;
  /** For each of the sets, the classes that make it up. */
  readonly classesOfSet: readonly (readonly ClassId[])[];
}

/** The fewest classes of which every set is a union; undefined if that takes over `maxWork`. */
export function reduceAlphabet(
  sets: readonly CharSet[],
  highest: number,
  maxWork: number,
): ReducedAlphabet | undefined {
  const bounds = new Set([0]);
  for (const set of sets) set.forEach((character, at) => bounds.add(character + (at & 1)));
  const rangeStarts = Int32Array.from([...bounds].filter((bound) => bound <= highest)).sort();

  const rangesOfSet: number[][] = [];
  let work = 0;
  for (const set of sets) {
    const ranges: number[] = [];
    for (let at = 0; at < set.length && set[at] <= highest; at += 2) {
      const last = rangeAt(rangeStarts, set[at + 1]);
      for (let range = rangeAt(rangeStarts, set[at]); range <= last; range++) ranges.push(range);
    }
    rangesOfSet.push(ranges);
    if ((work += ranges.length) > maxWork) return undefined;
  }

  // Each set splits every block that it meets into the part inside it and the part outside.
  const blockOf = new Int32Array(rangeStarts.length);
  let blockCount = 1;
  for (const ranges of rangesOfSet) {
    const inside = new Map<number, number>();
    for (const range of ranges) {
      if (!inside.has(blockOf[range])) inside.set(blockOf[range], blockCount++);
      blockOf[range] = inside.get(blockOf[range])!;
    }
  }

  const { numbers: rangeClasses, count: classCount } = renumber<ClassId>(blockOf);
  return {
    alphabet: { classCount, rangeStarts, rangeClasses, highest },
    classesOfSet: rangesOfSet.map((ranges) => [...new Set(ranges.map((at) => rangeClasses[at]))]),
  };
}

/** Replaces labels by 0, 1, 2... in the order in which they first appear. */
export function renumber<I extends number>(
  labels: ArrayLike<unknown>,
): { numbers: IndexArray<I>; count: number } {
  const seen = new Map<unknown, I>();
  const numbers = indexArray<I>(labels.length);
  for (let at = 0; at < labels.length; at++) {
    if (!seen.has(labels[at])) seen.set(labels[at], seen.size as I);
    numbers[at] = seen.get(labels[at])!;
  }
  return { numbers, count: seen.size };
}

function rangeAt(rangeStarts: Int32Array, character: number): number {
  let low = 0;
  let high = rangeStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rangeStarts[middle] <= character) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function classOf(alphabet: Alphabet, character: number): ClassId {
  return alphabet.rangeClasses[rangeAt(alphabet.rangeStarts, character)];
}

/** The characters of the classes that pass the test. */
export function rangesOf(alphabet: Alphabet, isWanted: (id: ClassId) => boolean): CharSet {
  const { rangeStarts, rangeClasses, highest } = alphabet;
  const set: number[] = [];
  rangeStarts.forEach((first, range) => {
    if (!isWanted(rangeClasses[range])) return;
    const last = (rangeStarts[range + 1] ?? highest + 1) - 1;
    if (set.at(-1) === first - 1) set[set.length - 1] = last;
    else set.push(first, last);
  });
  return set;
}
