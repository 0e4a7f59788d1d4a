import { indexArray } from "@tsbison/core";
import { renumber } from "./alphabet.ts";
import { DEAD_STATE, type Automaton, type DfaStateId } from "./model.ts";
import { Partition } from "./partition.ts";

/** The transitions into state s are `cells[offsets[s]]` up to `cells[offsets[s + 1]]`. */
interface Incoming {
  readonly offsets: Int32Array;
  /** Indexes into `next`. */
  readonly cells: Int32Array;
}

/**
 * Hopcroft's algorithm: begin with one block for each outcome, and split blocks whose states lead
 * to different blocks. Of the halves of a split, only the new one has to serve as a splitter. The
 * dead state's block is never new, so the many transitions into it are never looked at.
 */
export function minimize(automaton: Automaton): Automaton {
  const { classCount, stateCount, outcomeOf, outcomes } = automaton;
  const partition = new Partition(outcomeOf.slice(0, stateCount), outcomes.length);
  const incoming = incomingTransitions(automaton);
  const lists = {
    first: new Int32Array(classCount).fill(-1),
    link: new Int32Array(incoming.cells.length),
    classes: new Int32Array(classCount),
  };
  for (let splitter = 1; splitter < partition.blockCount; splitter++) {
    splitBy(splitter, partition, incoming, lists);
  }
  return quotient(automaton, partition.blockOf);
}

function incomingTransitions({ next, stateCount, classCount }: Automaton): Incoming {
  const cellCount = stateCount * classCount;
  const offsets = new Int32Array(stateCount + 1);
  for (let cell = 0; cell < cellCount; cell++) if (next[cell] !== DEAD_STATE) offsets[next[cell]]++;
  for (let state = 0; state < stateCount; state++) offsets[state + 1] += offsets[state];
  const cells = new Int32Array(offsets[stateCount]);
  for (let cell = 0; cell < cellCount; cell++) {
    if (next[cell] !== DEAD_STATE) cells[--offsets[next[cell]]] = cell;
  }
  return { offsets, cells };
}

/** Room to sort a splitter's incoming transitions into one linked list for each class. */
type ClassLists = Readonly<Record<"first" | "link" | "classes", Int32Array>>;

function splitBy(
  splitter: number,
  partition: Partition,
  { offsets, cells }: Incoming,
  { first, link, classes }: ClassLists,
): void {
  const classCount = first.length;
  let used = 0;
  for (let at = partition.start[splitter]; at < partition.end[splitter]; at++) {
    const state = partition.members[at];
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      const id = cells[edge] % classCount;
      if (first[id] < 0) classes[used++] = id;
      link[edge] = first[id];
      first[id] = edge;
    }
  }
  while (used > 0) {
    const id = classes[--used];
    for (let edge = first[id]; edge >= 0; edge = link[edge]) {
      partition.mark((cells[edge] / classCount) | 0);
    }
    first[id] = -1;
    partition.splitMarked();
  }
}

/** One state for each block, in the order in which the subset construction found them. */
function quotient(automaton: Automaton, blockOf: Int32Array): Automaton {
  const { classCount, next: oldNext } = automaton;
  const { numbers, count: stateCount } = renumber<DfaStateId>(blockOf);
  const next = indexArray<DfaStateId>(stateCount * classCount);
  const outcomeOf = new Int32Array(stateCount);
  for (let old = 0, state = 0; state < stateCount; old++) {
    if (numbers[old] !== state) continue;
    for (let id = 0; id < classCount; id++) {
      next[state * classCount + id] = numbers[oldNext[old * classCount + id]];
    }
    outcomeOf[state++] = automaton.outcomeOf[old];
  }
  const entries = automaton.entries.map((entry) => numbers[entry]);
  return { ...automaton, stateCount, next, outcomeOf, entries };
}
