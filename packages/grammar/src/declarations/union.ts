import { CodeLexer, spanOf, textOf, type Diagnostics, type Span } from "@tsbison/core";
import type { UnionMember } from "../model.ts";
import { fixCType, translateCDeclaration } from "./c-types.ts";

const MEMBER_HEAD = /^(?:readonly\s+)?([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*\??\s*:\s*(?=\S)/u;
const NEXT_MEMBER =
  /[ \t]*(?:\/\*.*?\*\/[ \t]*)?(?:readonly[ \t]+)?[\p{ID_Start}$_][\p{ID_Continue}$]*[ \t]*\??[ \t]*:/uy;

/** Reads the text between the braces of a `%union`, as the members of an interface. */
export function readUnion(body: Span, diagnostics: Diagnostics): UnionMember[] {
  return splitMembers(body).flatMap((span) => {
    const head = MEMBER_HEAD.exec(textOf(span));
    if (head)
      return { name: head[1], type: spanOf(span.file, span.start + head[0].length, span.end) };
    const text = translateCDeclaration(textOf(span));
    const message = "a member of %union is written `name: Type`";
    diagnostics.error("malformed-union-member", span, text ? `this is C: ${message}` : message, {
      fix: text ? fixCType(span, text) : undefined,
    });
    // Keeping its name saves an error at each tag that uses it.
    const name = text?.split(":")[0] ?? /\w*/.exec(textOf(span))?.[0];
    return name ? { name, type: span } : [];
  });
}

/** A member ends at a `;` or `,` outside all brackets, or before a line that starts another. */
function splitMembers({ file, start, end }: Span): Span[] {
  const members: Span[] = [];
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  let member: Span | undefined;
  let depth = 0;
  while (lexer.next() !== "end") {
    const mark = lexer.kind === "punctuation" ? lexer.token : "";
    NEXT_MEMBER.lastIndex = lexer.end;
    const endsLine = lexer.kind === "newline" && NEXT_MEMBER.test(file.text);
    if (depth <= 0 && (mark === ";" || mark === "," || endsLine)) {
      if (member) members.push(member);
      member = undefined;
    } else if (lexer.kind !== "newline" && lexer.kind !== "comment") {
      member = spanOf(file, member?.start ?? lexer.start, lexer.end);
      if (/[<([{]/.test(mark)) depth++;
      if (/[)\]}]/.test(mark) || (mark === ">" && file.text[lexer.start - 1] !== "=")) depth--;
    }
  }
  return member ? [...members, member] : members;
}
