import { CodeLexer, type Dialect } from "@tsbison/core";

/** Bounds the search, so that a file full of stray `<` is still read in linear time. */
const LONGEST_TAG = 4000;
const DEEPEST_TAG = 64;

/** `open` is at a `<`; the result is just past the `>` that matches it. */
export function findTagEnd(text: string, open: number, dialect: Dialect): number | undefined {
  const lexer = new CodeLexer(text, open, dialect, Math.min(text.length, open + LONGEST_TAG));
  let depth = 0;
  while (lexer.next() !== "end") {
    if (lexer.kind !== "punctuation") continue;
    const mark = text[lexer.start];
    // What follows is the next declaration, unless this is an operator of C++.
    if (mark === "%" && (dialect !== "c" || /\s/.test(text[lexer.start - 1]))) return undefined;
    if (mark === "<" && ++depth > DEEPEST_TAG) return undefined;
    const isArrow = text[lexer.start - 1] === "=" || text[lexer.start - 1] === "-";
    if (mark === ">" && !isArrow && --depth === 0) return lexer.end;
  }
  return undefined;
}
