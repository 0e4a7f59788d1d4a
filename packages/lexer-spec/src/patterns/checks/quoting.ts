import { textOf } from "@tsbison/core";
import { joinSpans } from "../../cursor.ts";
import { replace } from "../../reporter.ts";
import type { PatternContext, Token } from "../syntax.ts";
import { written } from "./token-facts.ts";

export function checkQuoting(tokens: readonly Token[], context: PatternContext): void {
  checkSingleQuotes(tokens, context);
  checkDecimalPoint(tokens, context);
  checkStringLiteral(tokens, context);
}

/** `\".*\"`, which takes two strings on one line as one. */
function checkStringLiteral(tokens: readonly Token[], { report }: PatternContext): void {
  if (tokens.length !== 4) return;
  const [open, dot, repeat, close] = tokens.map(written);
  const quote = /^(?:\\?(["'])|\[(["'])\]|"\\?(["'])")$/.exec(open)?.slice(1).join("");
  if (!quote || close !== open || dot !== "." || !/^[*+]$/.test(repeat)) return;
  const { span } = tokens[1];
  const message = `the longest match wins, so this runs on to the last ${quote} of the line`;
  report.warn("greedy-string", span, message, replace(span, `[^${quote}\\n]`));
}

/** `'+'` and `'begin'`, as a grammar would write them. `'.'` is a character literal's pattern. */
function checkSingleQuotes(tokens: readonly Token[], { report }: PatternContext): void {
  if (tokens.length < 3) return;
  const span = joinSpans(tokens[0].span, tokens[tokens.length - 1].span);
  const inner = /^'([A-Za-z]{2,}|[-+*=<>!&%:;,]{1,2})'$/.exec(textOf(span))?.[1];
  if (inner === undefined) return;
  const message = "single quotes quote nothing in a pattern: they are matched as characters";
  report.warn("single-quotes", span, message, replace(span, `"${inner}"`));
}

/** `[0-9]+.[0-9]+` */
function checkDecimalPoint(tokens: readonly Token[], context: PatternContext): void {
  const isDigit = (token: Token | undefined): boolean => {
    const body = token?.kind === "reference" ? context.definitions.get(token.name) : undefined;
    return /^(?:\[0-9\]|\\d|\[\[:digit:\]\])\+?$/.test(body ? textOf(body.body) : written(token));
  };
  for (const [at, token] of tokens.entries()) {
    if (at === 0 || written(token) !== "." || !isDigit(tokens.at(at + 1))) continue;
    let before = at - 1;
    while (before > 0 && ["(", "repeat"].includes(tokens[before].kind)) before--;
    if (!isDigit(tokens[before])) continue;
    const message = "this . matches any character, not just a decimal point";
    context.report.warn("unquoted-point", token.span, message, replace(token.span, '"."'));
  }
}
