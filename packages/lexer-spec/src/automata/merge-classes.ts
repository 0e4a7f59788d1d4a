import { indexArray, indexRange, type IndexArray } from "@tsbison/core";
import { renumber } from "./alphabet.ts";
import type { Alphabet, Automaton, ClassId, DfaStateId } from "./model.ts";

export interface MergedClasses {
  readonly alphabet: Alphabet;
  readonly next: Automaton["next"];
  /** The new class of each old one. */
  readonly classMap: IndexArray<ClassId>;
}

/** Joins the classes that neither the minimal DFA nor any of the sets `keptApart` tells apart. */
export function mergeClasses(
  automaton: Automaton,
  alphabet: Alphabet,
  keptApart: Iterable<readonly ClassId[]>,
): MergedClasses {
  const labels = Array.from(firstEqualColumns(automaton), String);
  [...keptApart].forEach((classes, set) => classes.forEach((id) => (labels[id] += ` ${set}`)));
  const { numbers: classMap, count: classCount } = renumber<ClassId>(labels);

  const classes = Array.from(alphabet.rangeClasses, (id) => classMap[id]);
  const beginsRange = (_: number, range: number): boolean => classes[range] !== classes[range - 1];
  return {
    alphabet: {
      classCount,
      rangeStarts: alphabet.rangeStarts.filter(beginsRange),
      rangeClasses: indexArray(classes.filter(beginsRange)),
      highest: alphabet.highest,
    },
    next: narrowTable(automaton, classMap, classCount),
    classMap,
  };
}

function firstEqualColumns({ next, stateCount, classCount }: Automaton): ClassId[] {
  const hashes = new Int32Array(classCount);
  for (let row = 0; row < stateCount * classCount; row += classCount) {
    for (let id = 0; id < classCount; id++) {
      hashes[id] = Math.imul(hashes[id], 0x01000193) + next[row + id];
    }
  }
  const areEqual = (a: ClassId, b: ClassId): boolean => {
    for (let row = 0; row < stateCount * classCount; row += classCount) {
      if (next[row + a] !== next[row + b]) return false;
    }
    return true;
  };
  const byHash = new Map<number, ClassId[]>();
  return indexRange<ClassId>(0, classCount).map((id) => {
    const hash = hashes[id];
    const candidates = byHash.get(hash) ?? [];
    const equal = candidates.find((other) => areEqual(other, id));
    if (equal === undefined) byHash.set(hash, [...candidates, id]);
    return equal ?? id;
  });
}

function narrowTable(automaton: Automaton, classMap: Int32Array, width: number): Automaton["next"] {
  const { next, stateCount, classCount } = automaton;
  if (width === classCount) return next;
  const narrow = indexArray<DfaStateId>(stateCount * width);
  for (let state = 0; state < stateCount; state++) {
    for (let id = 0; id < classCount; id++) {
      narrow[state * width + classMap[id]] = next[state * classCount + id];
    }
  }
  return narrow;
}
