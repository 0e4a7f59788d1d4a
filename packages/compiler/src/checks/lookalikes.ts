import {
  CodeLexer,
  lookalikeOf,
  spanOf,
  textOf,
  type Diagnostics,
  type Edit,
  type Span,
} from "@tsbison/core";

/**
 * Names the characters pasted from a handout that keep a piece of code from parsing, and says
 * whether there are any. In a string or a comment they are harmless.
 */
export function checkLookalikes({ file, start, end }: Span, diagnostics: Diagnostics): boolean {
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  const edits: Edit[] = [];
  let first: { span: Span; message: string } | undefined;
  while (lexer.next() !== "end") {
    // TypeScript itself reads the typographic spaces as blanks.
    if (lexer.kind !== "punctuation" || /[\s!-~]/.test(lexer.token)) continue;
    const lookalike = lookalikeOf(lexer.token);
    if (!lookalike) continue;
    const span = spanOf(file, lexer.start, lexer.end);
    first ??= { span, message: `this is ${lookalike.description}, which TypeScript cannot read` };
    if (lookalike.plain !== undefined) edits.push({ span, text: lookalike.plain });
  }
  if (!first) return false;
  const fix =
    edits.length > 0
      ? {
          message: "type it again in plain characters; word processors and PDFs change them",
          edits,
        }
      : { message: "save the file as UTF-8" };
  diagnostics.error("pasted-code", first.span, first.message, { fix });
  return true;
}

/** Warns of the first string in the pieces that was saved in an encoding other than UTF-8. */
export function checkEncoding(pieces: readonly Span[], diagnostics: Diagnostics): void {
  for (const { file, start, end } of pieces.filter((span) => textOf(span).includes("\uFFFD"))) {
    const lexer = new CodeLexer(file.text, start, "typescript", end);
    while (lexer.next() !== "end") {
      const at = lexer.token.indexOf("\uFFFD");
      if (at < 0 || !["string", "template", "regex"].includes(lexer.kind)) continue;
      const span = spanOf(file, lexer.start + at, lexer.start + at + 1);
      const message = "this is a byte that is not UTF-8, so its character is lost";
      return diagnostics.warn("lost-byte-in-code", span, message, {
        fix: { message: "save the file as UTF-8" },
      });
    }
  }
}
