// The Dragon book's algorithm. It finds the same DFA as Hopcroft's, in rounds that can be read.
import { groupBy } from "@tsbison/lalr";
import type { SubsetTable } from "./subsets.ts";

export type Group = readonly number[];

export interface Split {
  readonly group: Group;
  /** The positions in `inputs` of the characters on which its states go to different groups. */
  readonly inputs: readonly number[];
}

export interface Partition {
  /** By their first states. */
  readonly groups: readonly Group[];
  /** The groups of the partition before that came apart. */
  readonly splits: readonly Split[];
}

/** From one group for each accepted rule and one for the rest, to the first that nothing splits. */
export function refinePartitions(table: SubsetTable): Partition[] {
  const { subsets, inputs } = table;
  const live = liveSubsets(table);
  const all = subsets.map((_, state) => state);
  const initial = groupBy(all, (state) => subsets[state].rule ?? (live.has(state) ? 0 : -1));
  const partitions: Partition[] = [{ groups: [...initial.values()], splits: [] }];
  for (const { groups } of partitions) {
    const groupOf = new Int32Array(subsets.length);
    groups.forEach((group, at) => group.forEach((state) => (groupOf[state] = at)));
    const goesTo = (state: number, input: number): number => {
      const target = subsets[state].moves[input]?.target;
      return target !== undefined && live.has(target) ? groupOf[target] : -1;
    };
    const splits: Split[] = [];
    const refined = groups.flatMap((group) => {
      if (group.length === 1) return [group];
      const telling = [...inputs.keys()].filter((input) =>
        group.some((state) => goesTo(state, input) !== goesTo(group[0], input)),
      );
      if (telling.length === 0) return [group];
      splits.push({ group, inputs: telling });
      return [...groupBy(group, (state) => telling.map((at) => goesTo(state, at)).join()).values()];
    });
    if (splits.length > 0) partitions.push({ groups: refined.sort((a, b) => a[0] - b[0]), splits });
  }
  return partitions;
}

/** Those from which some input is accepted. Only an empty class makes others, which are dead. */
export function liveSubsets({ subsets }: SubsetTable): Set<number> {
  const edges = subsets.flatMap(({ moves }, from) =>
    moves.flatMap((move) => (move ? { from, to: move.target } : [])),
  );
  const into = groupBy(edges, ({ to }) => to);
  const live = new Set(subsets.flatMap(({ rule }, state) => (rule === undefined ? [] : state)));
  for (const state of live) for (const { from } of into.get(state) ?? []) live.add(from);
  return live;
}
