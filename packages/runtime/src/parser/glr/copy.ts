// The push parser's `clone()`, while it is split.
import { yyuses } from "../../features.ts";
import { YYLink } from "./graph.ts";
import type { YYSplitStacks } from "./stacks.ts";

/** Gives one parser a copy of another's graph. Gives the new links, which still have the old values. */
export function yycopyGraph(from: YYSplitStacks, to: YYSplitStacks): YYLink[] {
  const copies = new Map<object, object>([
    [from, to],
    [from.parser, to.parser],
  ]);
  if (yyuses.parserTrace) copies.set(from.tracer, to.tracer);
  const isShared = (key: string): boolean => /^(?:value|keywordValue|location|yylval)$/.test(key);
  for (const [original, copy] of copies) {
    if (original === from.parser) continue;
    for (const [key, part] of Object.entries(original) as [string, unknown][]) {
      const isObject = typeof part === "object" && part !== null && !isShared(key);
      if (isObject && !copies.has(part)) {
        const prototype = Object.getPrototypeOf(part) as object;
        copies.set(part, Array.isArray(part) ? [] : (Object.create(prototype) as object));
      }
      Reflect.set(copy, key, isObject ? copies.get(part) : part);
    }
  }
  return [...copies.values()].filter((copy): copy is YYLink => copy instanceof YYLink);
}
