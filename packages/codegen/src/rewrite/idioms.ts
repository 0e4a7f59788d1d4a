import type { CodeFacts, NameUse } from "@tsbison/actions";
import { code, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { ofScanner } from "../runtime-names.ts";
import type { Place } from "./place.ts";
import type { Rewriter } from "./rewriter.ts";

/**
 * `Number(yytext)`, `Number($1)` and `yytext.slice(1, -1)` are in nearly every pair of files, and
 * the runtime has quicker ways to the same values. Gives the uses that need no more rewriting.
 */
export function rewriteIdioms(
  facts: CodeFacts,
  rewriter: Rewriter,
  place: Place,
  { user }: Context,
): Set<NameUse> {
  const isDeclared = (name: string): boolean => !!user.find(place.module, name, true);
  const done = new Set<NameUse>();
  for (const use of facts.names) {
    const { name, isOwn, idiom } = use;
    if (!idiom) continue;
    const isText = place.module === "scanner" && name === "yytext" && !isOwn && !isDeclared(name);
    if (isText && idiom.kind === "slice") {
      rewriter.replace(idiom.callee, ofScanner("match.slice"));
      done.add(use);
    }
    if (idiom.kind !== "toNumber" || isDeclared(idiom.by) || idiom.startsStatement) continue;
    const takesPoint = String(idiom.by !== "parseInt");
    const value = place.tokenValue?.(use);
    const quick: Code | undefined = isText
      ? code`${ofScanner("match.decimal")}(${takesPoint})`
      : value && code`${unit("shared/yydecimalOf")}(${value}, ${takesPoint})`;
    if (!quick) continue;
    rewriter.insert(idiom.span.start, code`(${quick} ?? `);
    rewriter.insert(idiom.span.end, ")");
  }
  return done;
}
