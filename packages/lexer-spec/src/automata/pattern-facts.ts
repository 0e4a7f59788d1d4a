import type { Pattern } from "../model.ts";

/** Definitions share their nodes, so a pattern can be exponentially larger than its graph. */
export function memoized<T>(compute: (pattern: Pattern) => T): (pattern: Pattern) => T {
  const known = new WeakMap<Pattern, T>();
  return (pattern) => {
    if (!known.has(pattern)) known.set(pattern, compute(pattern));
    return known.get(pattern) as T;
  };
}

/** No fewer than the NFA states that the pattern expands to. */
export const expandedSize: (pattern: Pattern) => number = memoized((pattern) => {
  switch (pattern.kind) {
    case "set":
      return 1;
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + expandedSize(item), 0) || 1;
    case "choice":
      return pattern.items.reduce((sum, item) => sum + expandedSize(item) + 2, 1);
    case "group":
      return expandedSize(pattern.item) + 2;
    case "repeat": {
      const { item, min, max } = pattern;
      if (max === 0) return 1;
      if (max === Infinity) return Math.max(min, 1) * expandedSize(item) + 2;
      return max * expandedSize(item) + max - min;
    }
  }
});

/** The number of characters in every match, or NaN if matches differ in length. */
export const fixedLength: (pattern: Pattern) => number = memoized((pattern) => {
  switch (pattern.kind) {
    case "set":
      return 1;
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + fixedLength(item), 0);
    case "choice": {
      const lengths = pattern.items.map(fixedLength);
      return lengths.every((length) => length === lengths[0]) ? (lengths[0] ?? 0) : NaN;
    }
    case "group":
      return fixedLength(pattern.item);
    case "repeat":
      return pattern.min === pattern.max ? pattern.min * fixedLength(pattern.item) : NaN;
  }
});

export interface GroupNames {
  readonly names: readonly string[];
  readonly alwaysSet: readonly string[];
}

const NO_GROUPS: GroupNames = { names: [], alwaysSet: [] };

export const groupNames: (pattern: Pattern) => GroupNames = memoized((pattern) => {
  switch (pattern.kind) {
    case "set":
      return NO_GROUPS;
    case "sequence":
      return combine(pattern.items.map(groupNames), "some");
    case "choice":
      return combine(pattern.items.map(groupNames), "every");
    case "group": {
      const own = { names: [pattern.name], alwaysSet: [pattern.name] };
      return combine([own, groupNames(pattern.item)], "some");
    }
    case "repeat": {
      const inner = groupNames(pattern.item);
      return pattern.min > 0 ? inner : { names: inner.names, alwaysSet: [] };
    }
  }
});

function combine(parts: readonly GroupNames[], mustSet: "some" | "every"): GroupNames {
  if (parts.every((part) => part.names.length === 0)) return NO_GROUPS;
  const names = [...new Set(parts.flatMap((part) => part.names))];
  const alwaysSet = names.filter((name) => parts[mustSet]((part) => part.alwaysSet.includes(name)));
  return { names, alwaysSet };
}
