import type { CodeFacts, ReturnStatement } from "@tsbison/actions";
import { spanOf, textOf, type Span } from "@tsbison/core";
import { code, data } from "../code.ts";
import type { Context } from "../context.ts";
import type { Place } from "./place.ts";
import type { Rewriter } from "./rewriter.ts";

export function rewriteReturns(
  facts: CodeFacts,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  for (const statement of facts.returns) {
    if (!statement.argument) {
      rewriter.replace(statement.span, code`{${place.beforeLeaving ?? ""} return undefined; }`);
    } else if (place.module === "scanner") returnToken(statement, facts, rewriter, context);
    else {
      context.features.add("actionSignals");
      returnFromParse(statement, rewriter, place);
    }
  }
}

/** A token is a number by the time that it leaves the action. */
function returnToken(
  { argument, values }: ReturnStatement,
  facts: CodeFacts,
  rewriter: Rewriter,
  { tokens, user }: Context,
): void {
  const [first] = values;
  const isText = values.length === 1 && first.kind === "name" && first.name === "yytext";
  if (isText && isHookAt(first.span, facts) && !user.find("scanner", "yytext", true)) {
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

/** The piece has no variable of its own by the name that stands there. */
function isHookAt({ start }: Span, { names }: CodeFacts): boolean {
  return names.some(({ span, isOwn }) => span.start === start && !isOwn);
}

/** As in C, `return 0`, `1` or `2` ends `yyparse`. Any other value is the result of the parse. */
function returnFromParse(
  { span, argument, values: [value] }: ReturnStatement,
  rewriter: Rewriter,
  place: Place,
): void {
  const isBareDigit = value.kind === "number" && argument!.end - argument!.start === 1;
  const status = isBareDigit && ["ACCEPT", "ABORT", "EXHAUSTED"].at(value.value);
  if (status) {
    return rewriter.replace(span, code`{${place.beforeLeaving ?? ""} return YYDONE_${status}; }`);
  }
  const keyword = spanOf(span.file, span.start, span.start + "return".length);
  rewriter.replace(keyword, "{ yyvalues[yyat] =");
  rewriter.insert(span.end, "; return YYDONE_ACCEPT; }");
}
