import { textOf, type CodeFacts, type NameUse } from "@tsbison/core";
import type { Context } from "../context.ts";
import type { Rewriter } from "./rewriter.ts";

const TO_NUMBER =
  /^(?:Number|parseInt|parseFloat)\(\s*yytext\s*\)$|^parseInt\(\s*yytext\s*,\s*10\s*\)$/;
const SLICE = /^\.slice(?=\(\s*-?\d+\s*(?:,\s*-?\d+\s*)?\))/;

/**
 * `Number(yytext)` and `yytext.slice(1, -1)` are in nearly every scanner. Done on the buffer, they
 * make no string that is garbage at once. Gives the uses that need no more rewriting.
 */
export function rewriteTextIdioms(
  facts: CodeFacts,
  rewriter: Rewriter,
  { user }: Context,
): Set<NameUse> {
  const isFree = ({ name, isOwn }: NameUse): boolean => !isOwn && !user.find("scanner", name, true);
  const done = new Set<NameUse>();
  facts.names.forEach((use, index) => {
    if (use.name !== "yytext" || !isFree(use)) return;
    const { file, end } = use.span;
    const slice = SLICE.exec(file.text.slice(end, end + 40));
    const callee = facts.names[index - 1];
    const call = callee?.call?.span;
    if (slice) {
      rewriter.replace({ ...use.span, end: end + slice[0].length }, "yy.sliceText");
      done.add(use);
    } else if (call && TO_NUMBER.test(textOf(call)) && isFree(callee) && !callee.startsStatement) {
      if (call.end < end) return;
      rewriter.insert(call.start, `(yy.decimal(${callee.name !== "parseInt"}) ?? `);
      rewriter.insert(call.end, ")");
    }
  });
  return done;
}
