// A token may be named `class` or `true`. As the whole of what an action returns, the word means it.
import type { Node } from "@babel/types";
import { CodeLexer } from "@tsbison/core";
import { forEachChild, isFunction } from "./syntax-tree.ts";

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  finally for function if implements import in instanceof interface let new package private protected
  public return static super switch throw try typeof var void while with yield`.split(/\s+/),
);
const RETURNED_WORD = /(return[ \t]*\(?[ \t]*)([a-z]+)[ \t]*\)?[ \t]*(?=[;}\n]|\/[/*]|$)/y;

/** Writes `$`s over each reserved word that is returned as a token, so that the text parses. */
export function disguiseKeywords(text: string, tokens: ReadonlySet<string>): string {
  const lexer = new CodeLexer(text, 0, "typescript");
  while (lexer.next() !== "end") {
    RETURNED_WORD.lastIndex = lexer.start;
    const [, before, word] = (lexer.token === "return" && RETURNED_WORD.exec(text)) || [];
    if (!word || !tokens.has(word) || !RESERVED.has(word)) continue;
    const at = lexer.start + before!.length;
    text = text.slice(0, at) + "$".repeat(word.length) + text.slice(at + word.length);
  }
  return text;
}

/** Makes a name of each returned token: of those disguised, and of `true`, `null` and the like. */
export function revealKeywords(
  node: Node,
  tokens: ReadonlySet<string>,
  writtenAs: (node: Node) => string,
  insideFunction: boolean = false,
): void {
  const returned = node.type === "ReturnStatement" && node.argument;
  if (returned && (!insideFunction || returned.type === "Identifier")) {
    const name = writtenAs(returned);
    if (tokens.has(name)) Object.assign(returned, { type: "Identifier", name });
  }
  const isInside = insideFunction || isFunction(node);
  forEachChild(node, (child) => revealKeywords(child, tokens, writtenAs, isInside));
}
