import { CodeLexer, spanOf, type Diagnostics, type Span } from "@tsbison/core";
import type { WrittenReference } from "./find-references.ts";

const TAG = String.raw`<((?:->|[^\n>])*[^\n>-])>`;
const TARGET = String.raw`(\$)|(-?\d+)|([A-Za-z_]\w*|(?=\.))|\[([A-Za-z_.][\w.-]*)\]`;
const REFERENCE = new RegExp(String.raw`(?:\$(?:${TAG})?|@)(?:${TARGET})`, "y");

/**
 * The references in dropped code, which is read as bison reads C: outside strings and comments,
 * every `$` and `@` starts one or is stray. Outside a rule only `$$` and `@$` count.
 */
export function findCReferences(
  code: Span,
  isInRule: boolean,
  diagnostics: Diagnostics,
): WrittenReference[] {
  const { file } = code;
  const references: WrittenReference[] = [];
  const lexer = new CodeLexer(file.text, code.start, "c", code.end);
  while (lexer.next() !== "end") {
    const offset = lexer.kind === "word" || lexer.kind === "punctuation" ? signIn(lexer.token) : -1;
    if (offset < 0) continue;
    const start = (REFERENCE.lastIndex = lexer.start + offset);
    const sign = file.text[start];
    const [all = "", tag, result, position, name, bracketed] = REFERENCE.exec(file.text) ?? [];
    if (!all || start + all.length >= code.end || !(isInRule || result)) {
      // No C has `${`, so it is in a template: the dropped actions are TypeScript's.
      if (!file.text.startsWith("${", start)) {
        diagnostics.warn("stray-sign", spanOf(file, start, start + 1), `stray '${sign}'`);
      }
      lexer.end = start + 1;
      continue;
    }
    lexer.end = start + all.length;
    references.push({
      span: spanOf(file, start, lexer.end),
      kind: sign === "$" ? "value" : "location",
      target: position === undefined ? (result ?? name ?? bracketed) : Number(position) || 0,
      tag: tag === undefined ? undefined : spanOf(file, start + 2, start + 2 + tag.length),
      isIdentifier: false,
    });
  }
  return references;
}

function signIn(token: string): number {
  return token === "@" ? 0 : token.indexOf("$");
}
