import { lookalikeOf, textOf, type Span } from "@tsbison/core";
import { joinSpans } from "../../cursor.ts";
import { replace } from "../../reporter.ts";
import type { PatternContext, Token } from "../syntax.ts";
import { bracketsOf, standsAlone, written } from "./token-facts.ts";

/** Inside quotes or brackets a typographic character is taken as meant, but for a range's dash. */
export function checkPastedCharacters(tokens: readonly Token[], context: PatternContext): void {
  for (const [at, token] of tokens.entries()) {
    const members = bracketsOf(token)?.members ?? [];
    for (let middle = 1; middle < members.length - 1; middle++) {
      const range = textOf(joinSpans(members[middle - 1].span, members[middle + 1].span));
      if (/^\w[^ -~]\w$/.test(range) && lookalikeOf(range[1])?.plain === "-") {
        return reportPasted(members[middle].span, context);
      }
    }
    const text = written(token);
    if (text.length !== 1 || lookalikeOf(text)?.plain === undefined) continue;
    if (standsAlone(tokens, at)) continue;
    const closing = tokens.slice(at + 1).find((later) => /^[\u201c\u201d]$/.test(written(later)));
    if (lookalikeOf(text)?.plain !== '"' || !closing) return reportPasted(token.span, context);
    const span = joinSpans(token.span, closing.span);
    // As in a rule for text between curly quotes, which names the closing one in brackets.
    if (textOf(span).includes(`[^${written(closing)}`)) return;
    const message = "these curly quotes quote nothing: they are matched as characters";
    const fix = replace(span, `"${textOf(span).slice(1, -1)}"`);
    return context.report.warn("pasted-quotes", span, message, fix);
  }
}

function reportPasted(span: Span, { report }: PatternContext): void {
  const { description, plain = "" } = lookalikeOf(textOf(span)) ?? {};
  const code = textOf(span).charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const instead = plain === "" ? "delete it" : plain === " " ? "type a blank" : `type ${plain}`;
  report.warn(
    "pasted-character",
    span,
    `this is ${description} (U+${code}), and is matched as that character`,
    replace(span, plain, `${instead}, or write \\u{${code}} if it is meant`),
  );
}
