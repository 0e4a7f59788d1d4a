import { toJavaScript } from "@tsbison/compiler/javascript";
import type ts from "typescript";
import { refuse } from "./refusal.ts";

/** A file's text with blanks in place of its types, so that each node is still where it was. */
export function erasedTextOf(file: ts.SourceFile): string {
  const { text } = toJavaScript({ name: file.fileName, text: file.text }, { keepsPlaces: true });
  const isOnlyBlanked = ({ pos, end }: ts.Node): boolean => {
    for (let at = pos; at < end; at++)
      if (text[at] !== file.text[at] && text[at] !== " ") return false;
    return true;
  };
  const changed = file.statements.find((statement) => !isOnlyBlanked(statement));
  if (changed) refuse(changed, "taking out its types does not make this JavaScript");
  return text;
}
