import { foldService } from "@codemirror/language";
import { documentOf } from "./document.js";

/** A line folds the first block that it opens and does not close. */
export const folding = foldService.of((state, lineStart, lineEnd) => {
  for (const { kind, type, end, parent } of documentOf(state).leaves(lineStart, lineEnd)) {
    if (kind !== "'{'" || type !== "token" || parent?.kind !== "Block") continue;
    const closer = parent.children.at(-1)!;
    if (closer.start > lineEnd) return { from: end, to: closer.start };
  }
  return null;
});
