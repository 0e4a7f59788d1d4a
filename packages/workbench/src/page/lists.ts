import type { ListId } from "@tsbison/report";

export type ListReader = <Member extends number>(id: ListId<Member>) => readonly Member[];

/** For each key, the positions of the items that have it. */
export function positionsBy<Item, Key, Position extends number = number>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Position[]> {
  const groups = new Map<Key, Position[]>();
  for (let position = 0 as Position; position < items.length; position++) {
    const key = keyOf(items[position]);
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  }
  return groups;
}
