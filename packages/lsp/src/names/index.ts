import type { Sketch } from "@tsbison/compiler/sketch";
import { codeMentions } from "./in-code.ts";
import { grammarMentions } from "./in-grammar.ts";
import { scannerMentions } from "./in-scanner.ts";
import type { Mention } from "./model.ts";

export type { Mention, NameKind } from "./model.ts";

/** Each once, in the order of each file. */
export function mentionsOf(sketch: Sketch): Mention[] {
  const all = [...grammarMentions(sketch), ...scannerMentions(sketch), ...codeMentions(sketch)];
  const byPlace = new Map(
    all.toReversed().map((each) => [`${each.span.start} ${each.span.file.name}`, each]),
  );
  return [...byPlace.values()].sort((a, b) => a.span.start - b.span.start);
}
