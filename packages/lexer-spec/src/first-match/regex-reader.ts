import { textOf, type Span } from "@tsbison/core";
import { partOf, type Cursor } from "../cursor.ts";
import type { RulePattern, RulePatterns } from "../patterns/pattern-reader.ts";
import type { PatternContext } from "../patterns/syntax.ts";
import { advise } from "../reporter.ts";
import { parseRegex, RegexFault } from "./parse-regex.ts";
import { leastLength, outlineOf, stepsOf } from "./regex-facts.ts";
import { nodesOf, readsCodePoints, type ParsedRegex, type Regex } from "./regex.ts";

/** As JavaScript finds the end of a literal: a `/` in brackets does not close it. */
const LITERAL = /\/((?:[^\\/[\n]|\\[^\n]|\[(?:[^\\\]\n]|\\[^\n])*\])+)\/(\w*)/y;

/** Reads the patterns of a file under `%option first-match`. */
export class RegexReader implements RulePatterns {
  private readonly context: PatternContext;
  private namesCarriageReturn = false;

  constructor(context: PatternContext) {
    this.context = context;
    for (const { name, nameSpan } of context.definitions.values()) {
      context.report.error(
        "definition-under-first-match",
        nameSpan,
        `under %option first-match no pattern can use the definition ${name}`,
        advise("write it out in each regular expression"),
      );
    }
  }

  read(cursor: Cursor): RulePattern | undefined {
    const start = cursor.at;
    const literal = cursor.take(LITERAL);
    if (!literal) return void this.refuseOtherPattern(cursor);
    const span = cursor.spanFrom(start);
    const [, source, written] = literal;
    const rest = cursor.takeSpan(/\S+/y);
    if (rest) {
      const advice = "put a blank before the action; a / inside the pattern is written \\/";
      return void this.refuse(rest, "this touches the end of the regular expression", advice);
    }
    if (!this.checkFlags(partOf(span, source.length + 2, written.length))) return undefined;
    const flags = this.context.ignoreCase && !written.includes("i") ? `${written}i` : written;
    const regex = parseRegex(source, flags);
    if (regex instanceof RegexFault) {
      const place = partOf(span, 1 + Math.min(regex.index, source.length), 1);
      const message = `invalid regular expression: ${regex.message}`;
      return void this.refuse(place, message, "write \\ before a mark that is meant as text");
    }
    if (this.context.bytes && !this.checkBytes(regex, span)) return undefined;
    this.namesCarriageReturn ||= /\\(?:r|x0d|u000d)/i.test(source.replaceAll("\\\\", ""));
    return { atLineStart: this.checkStart(regex, span), pattern: outlineOf(regex), regex, span };
  }

  finish(): { namesCarriageReturn: boolean } {
    return { namesCarriageReturn: this.namesCarriageReturn };
  }

  private refuse(span: Span, message: string, advice: string): void {
    this.context.report.error("malformed-regex", span, message, advise(advice));
  }

  private refuseOtherPattern(cursor: Cursor): void {
    if (cursor.isAt("/")) {
      const advice = "end it with /, and close each [ before that";
      return this.refuse(
        cursor.takeRestOfLine(),
        "this regular expression is never closed",
        advice,
      );
    }
    const span =
      cursor.takeSpan(/(?:"(?:[^"\\\n]|\\.)*"|\[[^\]\n]*\]|\S)+/y) ?? cursor.spanAhead(0);
    const text = /^"([^"\\]+)"$/.exec(textOf(span))?.[1].replace(/[$(-+./?[-^{-}]/g, "\\$&");
    this.context.report.error(
      "pattern-not-a-regex",
      span,
      "under %option first-match a pattern is a JavaScript regular expression",
      advise(text ? `write /${text}/` : "write it between slashes, as in /[a-z]+/"),
    );
  }

  private checkFlags(flags: Span): boolean {
    const fault = /[^imsuv]|(?<=\1.*(.))|(?<=u.*)v|(?<=v.*)u/.exec(textOf(flags));
    if (!fault) return true;
    const at = fault[0] ? fault.index : fault.index - 1;
    const message = `a pattern cannot take the flag ${textOf(flags)[at]} here`;
    this.refuse(partOf(flags, at, 1), message, "the flags are i, m, s, and u or v, each once");
    return false;
  }

  private checkBytes({ source, flags }: ParsedRegex, span: Span): boolean {
    if (!readsCodePoints(flags) && !/[^\0-\x7f]/.test(source)) return true;
    this.refuse(
      span,
      "under %option bytes a regular expression matches bytes, not characters beyond ASCII",
      "write each byte as \\xNN, without the flags u and v",
    );
    return false;
  }

  /** A pattern sees no text before its match. Says whether it asks for the start of a line. */
  private checkStart({ tree, flags }: ParsedRegex, span: Span): boolean {
    const { report } = this.context;
    const isCaret = (node: Regex): boolean => node.kind === "edge" && node.edge === "^";
    const [first] = stepsOf(tree);
    const isAnchored = first !== undefined && isCaret(first);
    if (isAnchored && !flags.includes("m")) {
      const advice = "for the start of a line add the flag m; otherwise remove the ^";
      const message = "this ^ always matches, since a pattern sees only the rest of the input";
      report.warn("regex-syntax", span, message, advise(advice));
    } else if (first?.kind === "look" && first.isBehind && leastLength(first.item) > 0) {
      const message =
        "this lookbehind finds nothing, since a pattern sees only the rest of the input";
      report.warn("regex-syntax", span, message, advise("use a start condition"));
    } else if (!isAnchored && flags.includes("m") && nodesOf(tree).some(isCaret)) {
      const message =
        "at the start of a match this ^ always holds, as it does not start the pattern";
      report.warn("regex-syntax", span, message, advise("give the part with ^ a rule of its own"));
    }
    return isAnchored && flags.includes("m");
  }
}
