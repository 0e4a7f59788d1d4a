import type { ListId } from "./model.ts";

const RADIX = 36;

/**
 * Writes the differences between neighbours, with `d*n` for n equal ones. Rows of a table are
 * mostly runs of equal or consecutive numbers, so they shrink to a few characters.
 */
export function packList(list: ArrayLike<number>): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < list.length; start = end++) {
    const difference = list[start] - (start > 0 ? list[start - 1] : 0);
    while (end < list.length && list[end] - list[end - 1] === difference) end++;
    const times = end - start > 1 ? `*${(end - start).toString(RADIX)}` : "";
    runs.push(difference.toString(RADIX) + times);
  }
  return runs.join(",");
}

export function unpackList(packed: string): number[] {
  const list: number[] = [];
  let value = 0;
  for (const run of packed === "" ? [] : packed.split(",")) {
    const [difference, times = 1] = run.split("*").map((digits) => parseInt(digits, RADIX));
    for (let count = 0; count < times; count++) list.push((value += difference));
  }
  return list;
}

/** Collects the page's lists, each once. */
export class ListPool {
  private readonly ids = new Map<string, number>();
  /** One array may be given thousands of times, and is packed once. */
  private readonly idsOfArrays = new WeakMap<object, number>();

  add<Member extends number>(list: ArrayLike<Member>): ListId<Member> {
    let id = this.idsOfArrays.get(list);
    if (id === undefined) {
      const packed = packList(list);
      id = this.ids.get(packed) ?? this.ids.size;
      this.ids.set(packed, id);
      this.idsOfArrays.set(list, id);
    }
    return id as ListId<Member>;
  }

  get lists(): string[] {
    return [...this.ids.keys()];
  }
}
