import type { Pattern } from "@tsbison/lexer-spec";
import type { ListPool } from "./list-pool.ts";
import type { ListId, PatternData } from "./model.ts";

/** Collects the nodes of patterns, each distinct one once. Groups' names are left out. */
export class PatternPool {
  readonly nodes: PatternData[] = [];
  private readonly lists: ListPool;
  private readonly positions = new Map<Pattern | string, number>();

  constructor(lists: ListPool) {
    this.lists = lists;
  }

  add(pattern: Pattern): number {
    if (pattern.kind === "group") return this.add(pattern.item);
    let position = this.positions.get(pattern);
    if (position === undefined) {
      const node = this.nodeOf(pattern);
      const key = JSON.stringify(node);
      position = this.positions.get(key) ?? this.nodes.push(node) - 1;
      this.positions.set(pattern, position).set(key, position);
    }
    return position;
  }

  private nodeOf(pattern: Exclude<Pattern, { kind: "group" }>): PatternData {
    const { kind } = pattern;
    if (kind === "set") return { kind, set: this.lists.add(pattern.set) };
    if (kind !== "repeat") {
      return { kind, items: this.lists.add(pattern.items.map((item) => this.add(item))) };
    }
    const { item, min, max } = pattern;
    return { kind, item: this.add(item), min, max: max === Infinity ? undefined : max };
  }
}

export function unpackPatterns(
  nodes: readonly PatternData[],
  list: (id: ListId) => readonly number[],
): Pattern[] {
  const patterns: Pattern[] = [];
  for (const node of nodes) {
    const { kind } = node;
    if (kind === "set") patterns.push({ kind, set: list(node.set) });
    else if (kind !== "repeat")
      patterns.push({ kind, items: list(node.items).map((at) => patterns[at]) });
    else patterns.push({ ...node, item: patterns[node.item], max: node.max ?? Infinity });
  }
  return patterns;
}
