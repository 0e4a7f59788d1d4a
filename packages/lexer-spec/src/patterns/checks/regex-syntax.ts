import type { Details } from "@tsbison/core";
import { joinSpans, partOf } from "../../cursor.ts";
import { advise, replace } from "../../reporter.ts";
import type { PatternContext, Token } from "../syntax.ts";
import { endsAlternative, standsAlone, startsAlternative, written } from "./token-facts.ts";

const NO_BOUNDARY =
  "remove it: the longest match wins, so a rule for names already takes whole words";
const NO_BACKREFERENCE =
  "name the group, as in (?<tag>r), and compare yygroups.tag with the later text in an action";

/** Escapes of other regular expressions, each with what it is here and what to do. */
const FOREIGN_ESCAPES = new Map([
  ["\\b", ["a backspace, not a word boundary", NO_BOUNDARY]],
  ["\\B", ["the letter B, not a test for a word boundary", NO_BOUNDARY]],
  ["\\A", ["the letter A, not the start of the input", "write ^ for the start of a line"]],
  ["\\Z", ["the letter Z, not the end of the input", "write a rule for <<EOF>>"]],
  ["\\z", ["the letter z, not the end of the input", "write a rule for <<EOF>>"]],
]);

export function checkRegexSyntax(tokens: readonly Token[], context: PatternContext): void {
  const firstGroupEnd = tokens.findIndex(({ kind }) => kind === ")");
  for (const [at, token] of tokens.entries()) {
    const { span } = token;
    const text = written(token);
    const warn = (message: string, details: Details): void =>
      context.report.warn("regex-syntax", span, message, details);
    const foreign = FOREIGN_ESCAPES.get(text);
    const followsGroup = firstGroupEnd >= 0 && firstGroupEnd < at;
    if (foreign && !standsAlone(tokens, at)) {
      warn(`in a scanner ${text} is ${foreign[0]}`, advise(foreign[1]));
    } else if (text === "?" && /^[*+]$/.test(at > 0 ? written(tokens[at - 1]) : "")) {
      checkLazy(tokens[at - 1], token, context);
    } else if (followsGroup && /^\\[1-9]$/.test(text)) {
      const message = `a scanner has no back-references: ${text} is a single character`;
      warn(message, advise(NO_BACKREFERENCE));
    } else if (followsGroup && text === "\\k" && written(tokens.at(at + 1)) === "<") {
      warn("a scanner has no back-references: \\k is the letter k", advise(NO_BACKREFERENCE));
    } else if (token.kind === "atom" && isMisplacedAnchor(tokens, at)) {
      const end = text === "^" ? "start" : "end";
      const advice = `give this alternative a rule of its own, or write "${text}" for the character`;
      warn(`${text} is an anchor only at the very ${end} of a rule, not here`, advise(advice));
    } else if (!context.posixCompatible && token.kind === "atom") checkShortUnicode(token, context);
  }
}

function checkLazy(repeat: Token, mark: Token, { report }: PatternContext): void {
  const span = joinSpans(repeat.span, mark.span);
  report.warn(
    "lazy-repetition",
    span,
    `${written(repeat)}? is not lazy: a scanner always takes the longest match`,
    advise(
      'leave the closing character out of what repeats, as in [^"]*, or use a start condition',
    ),
  );
}

function isMisplacedAnchor(tokens: readonly Token[], at: number): boolean {
  const text = written(tokens[at]);
  if ((text !== "^" && text !== "$") || standsAlone(tokens, at)) return false;
  // `^=` and the like are operators.
  if (text === "$") return endsAlternative(tokens, at);
  return startsAlternative(tokens, at) && written(tokens.at(at + 1)) !== "=";
}

/** `\u00E9`, which is the letter u and four more characters. */
function checkShortUnicode({ span }: Token, { report }: PatternContext): void {
  const text = span.file.text.slice(span.start, span.end + 4);
  for (const { 1: digits, index } of text.matchAll(/\\(?:u([\da-fA-F]{4})|.)/g)) {
    if (!digits || span.start + index >= span.end) continue;
    const escape = partOf(span, index, 6);
    const message = `\\u with no braces is the letter u, so this matches u${digits}`;
    report.warn("short-unicode-escape", escape, message, replace(escape, `\\u{${digits}}`));
  }
}
