import { CodeLexer, spanOf, textOf, type Fix, type Span } from "@tsbison/core";

/** A place where code is written in C's way. */
export interface Idiom {
  /** Completes "... is C, not TypeScript", and is the same for all of one kind. */
  readonly what: string;
  readonly span: Span;
  readonly fix: Fix;
}

export interface Form {
  readonly what: string;
  readonly pattern: RegExp;
  /** The text to put in place of the match, or advice. */
  readonly translate: (parts: Record<string, string>) => { text: string } | string;
}

export const form = (what: string, source: string, translate: Form["translate"]): Form => ({
  what,
  pattern: new RegExp(source, "gm"),
  translate,
});

/** The piece with its comments, and the insides of its strings, turned to blanks. */
export function maskedText({ file, start, end }: Span): string {
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  let masked = "";
  while (lexer.next() !== "end") {
    if (!["comment", "string", "template", "regex"].includes(lexer.kind)) continue;
    masked += file.text.slice(start + masked.length, lexer.start);
    masked += lexer.token.replace(/[^\n]/g, lexer.kind === "comment" ? " " : '"');
  }
  return masked + textOf(spanOf(file, start + masked.length, end));
}

/** Where two forms start at one place, the one listed first stands. */
export function findForms(forms: readonly Form[], piece: Span): Idiom[] {
  const masked = maskedText(piece);
  const byStart = new Map<number, Idiom>();
  for (const { what, pattern, translate } of forms) {
    for (const match of masked.matchAll(pattern)) {
      if (byStart.has(match.index)) continue;
      const start = piece.start + match.index;
      const span = spanOf(piece.file, start, start + match[0].length);
      const result = translate(match.groups ?? {});
      const fix =
        typeof result === "string"
          ? { message: result }
          : { message: "in TypeScript, write", edits: [{ span, ...result }] };
      byStart.set(match.index, { what, span, fix });
    }
  }
  return [...byStart.values()];
}
