/** For each key, the positions of the items that have it. */
export function positionsBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  items.forEach((item, position) => {
    const group = groups.get(keyOf(item));
    if (group) group.push(position);
    else groups.set(keyOf(item), [position]);
  });
  return groups;
}

/** The numbers from `start` up to but not including `end`. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
}
