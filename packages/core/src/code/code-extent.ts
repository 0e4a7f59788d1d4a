import { CodeLexer, type Dialect } from "./code-lexer.ts";

export interface CodeExtent {
  /** Where the search stopped: see each function. The end of the text when `closed` is false. */
  readonly end: number;
  readonly closed: boolean;
  /** The first string, comment or template that is never closed, often the cause of `!closed`. */
  readonly unterminated?: { readonly what: string; readonly start: number };
}

/** `open` is at a `{`; `end` is just past the `}` that matches it. */
export function findBlockEnd(text: string, open: number, dialect: Dialect): CodeExtent {
  return search(new CodeLexer(text, open, dialect), (lexer) =>
    lexer.kind === "punctuation" && lexer.depth === 0 ? lexer.end : undefined,
  );
}

/** `start` is just past a `%{`; `end` is at the `%` of the `%}`. */
export function findPercentBlockEnd(text: string, start: number, dialect: Dialect): CodeExtent {
  return search(new CodeLexer(text, start, dialect), (lexer) =>
    lexer.kind === "punctuation" && text.startsWith("%}", lexer.start) ? lexer.start : undefined,
  );
}

/** A scanner's action: `end` is at the first line break outside all braces, or the end of the text. */
export function findLineActionEnd(text: string, start: number, dialect: Dialect): CodeExtent {
  return search(new CodeLexer(text, start, dialect), (lexer) =>
    (lexer.kind === "newline" || lexer.kind === "end") && lexer.depth === 0
      ? lexer.start
      : undefined,
  );
}

/** Where an action ends whose `(` or `[` is closed on one of the indented lines that follow it. */
export function findWrappedActionEnd(text: string, start: number): number | undefined {
  const lexer = new CodeLexer(text, start, "typescript");
  let open = 0;
  while (lexer.next() !== "end" && open >= 0) {
    if (lexer.kind === "punctuation" && "([".includes(lexer.token)) open++;
    if (lexer.kind === "punctuation" && ")]".includes(lexer.token)) open--;
    if (lexer.kind !== "newline" || lexer.depth > 0) continue;
    if (open === 0) return lexer.start;
    if (!/[ \t)\]]/.test(text[lexer.end] ?? "")) break;
  }
  return undefined;
}

function search(lexer: CodeLexer, endAt: (lexer: CodeLexer) => number | undefined): CodeExtent {
  let unterminated: CodeExtent["unterminated"];
  for (;;) {
    lexer.next();
    if (lexer.unterminated) unterminated ??= { what: lexer.kind, start: lexer.start };
    const end = endAt(lexer);
    if (end !== undefined) return { end, closed: true, unterminated };
    if (lexer.kind === "end") return { end: lexer.end, closed: false, unterminated };
  }
}
