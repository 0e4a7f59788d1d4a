import { CodeLexer, spanOf, type Span } from "@tsbison/core";
import { NAME_PATTERN } from "../syntax/lexer.ts";
import { findTagEnd } from "../syntax/tag-extent.ts";

/** A `$` or `@` form as written, before it is matched with a symbol. */
export interface WrittenReference {
  readonly span: Span;
  readonly kind: "value" | "location";
  /** `"$"` for the result, a position, or a name. */
  readonly target: string | number;
  /** The inside of the `<tag>`. */
  readonly tag?: Span;
  /** It is a plain `$name`, which is an ordinary identifier unless it names a symbol. */
  readonly isIdentifier: boolean;
}

const TARGET = new RegExp(
  String.raw`(?:(\$)|(-?\d+)|([\p{ID_Start}_]\p{ID_Continue}*))(?![\p{ID_Continue}$])|\[(${NAME_PATTERN})\]`,
  "uy",
);

export function findReferences(code: Span): WrittenReference[] {
  const { file } = code;
  const { text } = file;
  const references: WrittenReference[] = [];
  const lexer = new CodeLexer(text, code.start, "typescript", code.end);
  let afterDot = false;
  while (lexer.next() !== "end") {
    if (lexer.kind === "newline" || lexer.kind === "comment") continue;
    const { start } = lexer;
    const isProperty = afterDot;
    afterDot = text[start] === "." && text[start - 1] !== ".";
    if (isProperty || (text[start] !== "$" && text[start] !== "@")) continue;
    const kind = text[start] === "$" ? "value" : "location";
    const hasTag = kind === "value" && text[start + 1] === "<";
    const tagEnd = hasTag ? findTagEnd(text, start + 1, "typescript") : undefined;
    TARGET.lastIndex = tagEnd ?? start + 1;
    const match = TARGET.exec(text);
    if (!match || TARGET.lastIndex >= code.end) continue;
    const [, result, position, name, bracketed] = match;
    const span = spanOf(file, start, TARGET.lastIndex);
    references.push({
      span,
      kind,
      target: position === undefined ? (result ?? name ?? bracketed) : Number(position) || 0,
      tag: tagEnd === undefined ? undefined : spanOf(file, start + 2, tagEnd - 1),
      isIdentifier: kind === "value" && name !== undefined && !hasTag,
    });
    // The lexer reads the last character itself, and so knows that a `/` after it divides.
    if (lexer.end < span.end) {
      lexer.end = span.end - 1;
      lexer.next();
    }
  }
  return references;
}
