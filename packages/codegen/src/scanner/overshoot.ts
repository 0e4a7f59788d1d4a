import { DEAD_STATE, type Dfa } from "@tsbison/lexer-spec";

/** Whether some cycle passes through no accepting state. Without one, backing up is bounded. */
export function canOvershoot({
  stateCount,
  next,
  accepts,
  alphabet: { classCount },
}: Dfa): boolean {
  const isOpen = (state: number): boolean => state !== DEAD_STATE && accepts[state] === 0;
  const open = Array.from({ length: stateCount }, (_, state) => state).filter(isOpen);
  const rowOf = (state: number): Int32Array =>
    next.subarray(state * classCount, (state + 1) * classCount);
  const waysIn = new Int32Array(stateCount);
  for (const state of open) for (const target of rowOf(state)) waysIn[target]++;
  // Kahn's topological sort takes every state only if there is no cycle.
  const sorted = open.filter((state) => waysIn[state] === 0);
  for (const state of sorted) {
    for (const target of rowOf(state))
      if (--waysIn[target] === 0 && isOpen(target)) sorted.push(target);
  }
  return sorted.length < open.length;
}
