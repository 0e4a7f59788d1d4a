import type { CodeFacts, NameUse } from "@tsbison/actions";
import type { Context } from "../context.ts";
import type { Rewriter } from "./rewriter.ts";

/**
 * `Number(yytext)` and `yytext.slice(1, -1)` are in nearly every scanner. Done on the buffer, they
 * make no string that is garbage at once. Gives the uses that need no more rewriting.
 */
export function rewriteTextIdioms(
  facts: CodeFacts,
  rewriter: Rewriter,
  { user }: Context,
): Set<NameUse> {
  const isDeclared = (name: string): boolean => !!user.find("scanner", name, true);
  const done = new Set<NameUse>();
  for (const use of facts.names) {
    const { name, isOwn, idiom } = use;
    if (name !== "yytext" || isOwn || isDeclared(name)) continue;
    if (idiom?.kind === "slice") {
      rewriter.replace(idiom.callee, "yy.sliceText");
      done.add(use);
    } else if (idiom?.kind === "toNumber" && !isDeclared(idiom.by) && !idiom.startsStatement) {
      rewriter.insert(idiom.span.start, `(yy.decimal(${idiom.by !== "parseInt"}) ?? `);
      rewriter.insert(idiom.span.end, ")");
    }
  }
  return done;
}
