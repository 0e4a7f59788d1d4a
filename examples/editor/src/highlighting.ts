import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { documentOf } from "./document.js";
import type { Kind, SyntaxNode } from "./generated/turtle.editor.js";

const CLASSES: Partial<Record<Kind, string>> = {
  COMMENT: "comment",
  NUMBER: "number",
  STRING: "string",
  LET: "keyword",
  TO: "keyword",
  REPEAT: "keyword",
  IF: "keyword",
  ELSE: "keyword",
};

/** A name's colour comes from its place in the tree. */
function classOf({ kind, parent }: SyntaxNode): string | undefined {
  const isProcedure = parent?.kind === "procedure" || parent?.kind === "Procedure";
  return kind === "NAME" && isProcedure ? "procedure" : CLASSES[kind];
}

function marksOf({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const leaf of documentOf(state).leaves(viewport.from, viewport.to)) {
    const name = leaf.type !== "missing" && classOf(leaf);
    if (name) marks.add(leaf.start, leaf.end, Decoration.mark({ class: name }));
  }
  return marks.finish();
}

export const highlighting = EditorView.decorations.of(marksOf);
