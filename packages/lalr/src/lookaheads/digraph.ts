import type { BitMatrix } from "../bit-matrix.ts";

/** For each node, the nodes that it is related to. */
export type Relation = readonly (readonly number[])[];

const FINISHED = 0x7fffffff;

/**
 * DeRemer and Pennello's Digraph. Given F'(x) in `sets`, leaves there the least F such that
 *
 *     F(x) = F'(x) ∪ ⋃ { F(y) | x R y }
 *
 * It is Tarjan's search for strongly connected components, whose members all get one set. The
 * path is kept in an array, since a long chain of rules would overflow the call stack.
 */
export function digraph(relation: Relation, sets: BitMatrix): void {
  const lowestDepth = new Int32Array(relation.length);
  const ownDepth = new Int32Array(relation.length);
  const edgesDone = new Int32Array(relation.length);
  const unfinished: number[] = [];
  const path: number[] = [];

  for (let root = 0; root < relation.length; root++) {
    if (lowestDepth[root] === 0) path.push(root);
    while (path.length > 0) {
      const x = path[path.length - 1];
      if (lowestDepth[x] === 0) lowestDepth[x] = ownDepth[x] = unfinished.push(x);

      if (edgesDone[x] < relation[x].length) {
        const y = relation[x][edgesDone[x]];
        if (lowestDepth[y] === 0) {
          path.push(y);
        } else {
          lowestDepth[x] = Math.min(lowestDepth[x], lowestDepth[y]);
          sets.unite(x, sets, y);
          edgesDone[x]++;
        }
        continue;
      }

      path.pop();
      if (lowestDepth[x] !== ownDepth[x]) continue;
      while (unfinished.length >= ownDepth[x]) {
        const member = unfinished.pop() as number;
        lowestDepth[member] = FINISHED;
        if (member !== x) sets.unite(member, sets, x);
      }
    }
  }
}
