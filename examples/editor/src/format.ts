import type { Document, SyntaxNode } from "./generated/turtle.editor.js";

/** Lays the tokens out anew, and keeps every comment. A text with errors is left as it is. */
export function format(document: Document): string {
  if (document.errors.length > 0) return document.text;
  let text = "";
  let depth = 0;
  let before: SyntaxNode | undefined;
  let lineBreaks = 0;
  for (const leaf of document.leaves()) {
    if (leaf.kind === "blank") {
      lineBreaks = leaf.text.split("\n").length - 1;
      continue;
    }
    if (leaf.kind === "'}'") depth--;
    if (before && startsLine(before, leaf, lineBreaks)) {
      const keepsEmptyLine = lineBreaks > 1 && before.kind !== "'{'" && leaf.kind !== "'}'";
      text += (keepsEmptyLine ? "\n\n" : "\n") + "  ".repeat(depth);
    } else if (before && !touches(before, leaf)) text += " ";
    text += leaf.text.trimEnd();
    if (leaf.kind === "'{'") depth++;
    [before, lineBreaks] = [leaf, 0];
  }
  return text && `${text}\n`;
}

function startsLine(before: SyntaxNode, { kind }: SyntaxNode, lineBreaks: number): boolean {
  if (kind === "COMMENT") return lineBreaks > 0;
  if (before.kind === "'{'") return kind !== "'}'";
  if (before.kind === "'}'") return kind !== "ELSE";
  return before.kind === "';'" || before.kind === "COMMENT";
}

function touches(before: SyntaxNode, { kind, parent }: SyntaxNode): boolean {
  if (kind === "COMMENT") return false;
  if (before.kind === "'('" || before.parent?.kind === "Negation") return true;
  if (kind === "'('") return parent?.kind !== "expr";
  return kind === "')'" || kind === "','" || kind === "';'" || kind === "'}'";
}
