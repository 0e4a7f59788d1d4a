export interface SearchSpace<Node> {
  readonly starts: readonly Node[];
  /** Nodes with equal keys have equal futures, so only the cheapest is followed. */
  keyOf(node: Node): string | number;
  /** A small whole number: the cost so far, and an estimate of the rest. */
  priorityOf(node: Node): number;
  isGoal(node: Node): boolean;
  successorsOf(node: Node): readonly Node[];
}

/** Counts nodes rather than time, so that the outcome is the same on every machine. */
export interface Budget {
  remaining: number;
}

/** A* on a queue of buckets, one for each priority. Ties go to the older node. */
export function cheapestFirst<Node>(
  space: SearchSpace<Node>,
  budget: Budget = { remaining: Infinity },
): Node | undefined {
  const buckets: Node[][] = [];
  const followed = new Set<string | number>();
  let priority = 0;
  const enqueue = (node: Node): void => {
    budget.remaining--;
    (buckets[Math.max(priority, space.priorityOf(node))] ??= []).push(node);
  };
  space.starts.forEach(enqueue);
  for (; priority < buckets.length; priority++) {
    for (const node of buckets[priority] ?? []) {
      const key = space.keyOf(node);
      if (followed.has(key)) continue;
      followed.add(key);
      if (space.isGoal(node)) return node;
      if (budget.remaining <= 0) return undefined;
      space.successorsOf(node).forEach(enqueue);
    }
  }
  return undefined;
}

/** The nodes that led to this one, the start first. */
export function pathTo<Node extends { readonly previous?: Node }>(last: Node): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = last; node; node = node.previous) path.push(node);
  return path.reverse();
}
