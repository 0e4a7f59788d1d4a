import { spanOf, textOf, type CodeFacts, type ReturnStatement } from "@tsbison/core";
import { code, data } from "../code.ts";
import type { Context } from "../context.ts";
import type { Place } from "./place.ts";
import type { Rewriter } from "./rewriter.ts";

export function rewriteReturns(
  { returns }: CodeFacts,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  for (const statement of returns) {
    if (!statement.argument) {
      rewriter.replace(statement.span, code`{${place.beforeLeaving ?? ""} return undefined; }`);
    } else if (place.module === "scanner") returnToken(statement, rewriter, context);
    else {
      context.features.add("actionSignals");
      returnFromParse(statement, rewriter, place);
    }
  }
}

/** A token is a number by the time that it leaves the action. */
function returnToken(
  { argument, values }: ReturnStatement,
  rewriter: Rewriter,
  { tokens, user }: Context,
): void {
  const isText = /^yytext(?:\[0\]|\.charAt\(0\))?$/.exec(textOf(argument!));
  if (isText?.[0] === "yytext" && !user.find("scanner", "yytext", true)) {
    return rewriter.replace(argument!, "yy.textToken()");
  }
  let areNumbers = true;
  for (const value of values) {
    const spelled = value.kind === "string" ? tokens.codeOfString(value.text) : undefined;
    if (spelled !== undefined) {
      const label = textOf(value.span)
        .replaceAll("*/", "* /")
        .replace(/[\n\u2028\u2029<]/g, "·");
      rewriter.replace(value.span, data(`${spelled} /* ${label} */`));
    } else if (value.kind === "name") areNumbers &&= tokens.byName.has(value.name);
    else areNumbers &&= value.kind === "number";
  }
  if (areNumbers) return;
  rewriter.insert(argument!.start, "yytokenOf((");
  rewriter.insert(argument!.end, "))");
}

/** As in C, `return 0`, `1` or `2` ends `yyparse`. Any other value is the result of the parse. */
function returnFromParse(
  { span, argument }: ReturnStatement,
  rewriter: Rewriter,
  place: Place,
): void {
  const status = ["ACCEPT", "ABORT", "EXHAUSTED"].find((_, n) => textOf(argument!) === String(n));
  if (status) {
    return rewriter.replace(span, code`{${place.beforeLeaving ?? ""} return YYDONE_${status}; }`);
  }
  const keyword = spanOf(span.file, span.start, span.start + "return".length);
  rewriter.replace(keyword, "{ yyvalues[yyat] =");
  rewriter.insert(span.end, "; return YYDONE_ACCEPT; }");
}
