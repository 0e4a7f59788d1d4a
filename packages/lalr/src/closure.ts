import type { Grammar } from "@tsbison/grammar";
import { itemTableOf, moveDot } from "./lr0/items.ts";
import type { Item, State } from "./model.ts";

/** All the items of a state: its kernel, then those that closure adds, by ascending rule. */
export function closureOf(grammar: Grammar, { kernel }: Pick<State, "kernel">): Item[] {
  const items = itemTableOf(grammar);
  const inKernel = new Set(kernel.map(({ rule, dot }) => moveDot(items.firstItemOf[rule], dot)));
  const added = items.closure([...inKernel]).filter((item) => !inKernel.has(item));
  return [...kernel, ...added.map((item) => items.all[item])];
}
