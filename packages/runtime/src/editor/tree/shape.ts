// The shape of the tree, as the ranks of the log give it. Trivia and deleted tokens have no part in it.
import { yyindexOf, yyrankOf, YYREDUCTION, yytagOf } from "../log.ts";
import { yyruleItems, type YYItem } from "../tables.ts";
import type { YYEntries } from "./entries.ts";

/** Above the rank of all that has stood on the stack. */
export const YYANY_RANK = 0x3fffffff;

export function yyisHidden(entries: YYEntries, entry: number): boolean {
  return (entries.rankOf(entry) & 1) === 1;
}

/** What stood under an entry on the stack, or -1. */
export function yyunder(entries: YYEntries, entry: number): number {
  return entries.nearest(entry, -1, yyrankOf(entries.heightOf(entry) - 1, 1));
}

/** The nearest reduction that has taken an entry and makes a node, or -1. */
export function yyparentOf(entries: YYEntries, entry: number): number {
  let parent = entries.nearest(entry, 1, yyrankOf(entries.heightOf(entry), 1));
  // A list grows at one height, so this passes all of it in one step.
  while (parent >= 0 && yyisHidden(entries, parent)) {
    parent = entries.nearest(parent, 1, yyrankOf(entries.heightOf(parent), 0));
  }
  return parent;
}

/** What a reduction has taken off the stack, in order. */
export function yytakenBy(entries: YYEntries, reduction: number): number[] {
  const height = entries.heightOf(reduction);
  const taken: number[] = [];
  let entry = entries.nearest(reduction, -1, YYANY_RANK);
  for (; entry >= 0 && entries.heightOf(entry) >= height; entry = yyunder(entries, entry)) {
    taken.push(entry);
  }
  return taken.reverse();
}

/** A child to be. With `inner` it is made of part of what the reduction `entry` has taken. */
export interface YYPart {
  readonly entry: number;
  readonly names: readonly string[];
  readonly inner: YYItem["inner"];
  /** The first and the last entry of those that it has on the stack; -1 if it has none. */
  readonly first: number;
  readonly last: number;
}

export const YYNO_NAMES: readonly string[] = [];

/** The children of a reduction, or of some of its items. What makes no node gives its own. */
export function yypartsOf(
  entries: YYEntries,
  reduction: number,
  items?: readonly YYItem[],
): YYPart[] {
  const parts: YYPart[] = [];
  const pending: YYPart[] = [];
  const open = (whole: number, outer: readonly string[], listed?: readonly YYItem[]): void => {
    const taken = yytakenBy(entries, whole);
    const code = entries.codeOf(whole);
    if (yytagOf(code) === YYREDUCTION) listed ??= yyruleItems[yyindexOf(code)];
    for (let at = 0; at < (listed ?? taken).length; at++) {
      const { from = at, names: own = YYNO_NAMES, inner } = listed?.[at] ?? {};
      const to = inner ? inner.to : from + 1;
      const [first, last] = from < to ? [taken[from]!, taken[to - 1]!] : [-1, -1];
      const names = own[0] !== "" ? own : own.length > 1 ? outer.concat(own.slice(1)) : outer;
      pending.push({ entry: inner ? whole : first, names, inner, first, last });
    }
  };
  // From the right, so that a list, which recurs on the left, leaves little pending.
  open(reduction, YYNO_NAMES, items);
  for (let part; (part = pending.pop());) {
    if (!part.inner && yyisHidden(entries, part.entry)) open(part.entry, part.names);
    else parts.push(part);
  }
  return parts.reverse();
}
