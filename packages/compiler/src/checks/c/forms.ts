import type { Piece } from "@tsbison/actions";
import { CodeLexer, deletion, spanOf, textOf, type Edit, type Fix, type Span } from "@tsbison/core";

/** A place where code is written in C's way. */
export interface Idiom {
  /** Completes "... is C, not TypeScript", and is the same for all of one kind. */
  readonly what: string;
  readonly span: Span;
  readonly fix: () => Fix;
}

/** The text to put in place of the match, edits of a form's own, or advice. */
export type Translation = { readonly text: string } | { readonly edits: Edit[] } | string;

/** Where a form was found. C does not parse, so all that is known of it is its masked text. */
export interface Site {
  readonly piece: Span;
  readonly masked: string;
  readonly match: RegExpExecArray;
  /** It is outside every action and function. */
  readonly isAtTopLevel: boolean;
  /** The code that can see what the match declares. */
  scope(): string;
  /** The braces that follow the match. */
  body(): string;
}

export interface Form {
  readonly what: string;
  readonly pattern: RegExp;
  readonly translate: (parts: Record<string, string>, site: Site) => Translation;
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
export function findForms(forms: readonly Form[], piece: Piece, fileText: () => string): Idiom[] {
  const masked = maskedText(piece.span);
  const { file, start: offset } = piece.span;
  const byStart = new Map<number, Idiom>();
  for (const { what, pattern, translate } of forms) {
    for (const match of masked.matchAll(pattern)) {
      if (byStart.has(match.index)) continue;
      const span = spanOf(file, offset + match.index, offset + match.index + match[0].length);
      // Only the few kinds that are shown are translated.
      const fix = (): Fix =>
        fixOf(translate(match.groups ?? {}, siteOf(match, piece, masked, fileText)), span);
      byStart.set(match.index, { what, span, fix });
    }
  }
  return [...byStart.values()];
}

function siteOf(
  match: RegExpExecArray,
  piece: Piece,
  masked: string,
  fileText: () => string,
): Site {
  const before = masked.slice(0, match.index);
  const isNested = before.split("{").length > before.split("}").length;
  const isAtTopLevel = !isNested && (piece.role === "outside" || piece.role === "instance");
  const isShared = isAtTopLevel || (!isNested && piece.role === "entry");
  const end = match.index + match[0].length;
  return {
    piece: piece.span,
    masked,
    match,
    isAtTopLevel,
    scope: () => (isShared ? fileText() : untilClosed(masked, match.index, 1)),
    body: () => untilClosed(masked, end, 0),
  };
}

/** The text up to the `}` that closes the last of `open` braces, or the first that follows. */
function untilClosed(masked: string, start: number, open: number): string {
  for (let at = start; at < masked.length; at++) {
    if (masked[at] === "{") open++;
    if (masked[at] === "}" && --open === 0) return masked.slice(start, at);
  }
  return masked.slice(start);
}

export function fixOf(translation: Translation, span: Span): Fix {
  if (typeof translation === "string") return { message: translation };
  if ("edits" in translation) return { message: "in TypeScript, write", ...translation };
  if (translation.text === "") return deletion(span, "delete it: TypeScript needs none");
  return { message: "in TypeScript, write", edits: [{ span, text: translation.text }] };
}
