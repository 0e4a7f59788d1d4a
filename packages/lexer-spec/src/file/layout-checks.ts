// Files that flex accepts, but reads differently from how they look.
import { textOf, type Span } from "@tsbison/core";
import { joinSpans, partOf } from "../cursor.ts";
import type { Definition } from "../patterns/syntax.ts";
import { advise, replace, type Reporter } from "../reporter.ts";
import type { Reader } from "./reader.ts";
import type { WrittenRule } from "./rules-section.ts";

type Definitions = ReadonlyMap<string, Definition>;

/** Pieces of a pattern, and then the start of what was meant as the action. */
const MORE_PATTERN =
  /^((?:(?:"[^"\n]*"|[^\s;="])+[ \t]+){1,6}?)(?:\{(?![\w-]+\})|return\b|ECHO\b|BEGIN\b|console\.)/;
const STATEMENT =
  /^(?:\/[*/]|\{(?![\w-]+\})|[\w.$]+[ \t]*\(|(?:return|throw|do|try|const|let|var|class|enum|struct|BEGIN|yylval)\b|[\w.$]+:)/;
const DECLARATION =
  /^(?:(?:export|async) +(?:async +|default +)?(?:function|const|let|class)\b|(?:function\*?|int|void) +[\w$]+ *\([^()]*\)[^;]*(?:\{|$)|import +.*\bfrom +["']|(?:const|let|var) +[\w$]+ *[=:])/;

export function checkRuleLayout(
  rule: WrittenRule,
  previous: WrittenRule | undefined,
  definitions: Definitions,
  report: Reporter,
): void {
  const { span, action } = rule;
  const whole = action ? joinSpans(span, action) : span;
  const line = textOf(whole).split("\n", 1)[0].slice(0, 200);
  const previousIsBare = previous !== undefined && !previous.action && !previous.bar;
  if (
    previousIsBare &&
    /^(?:return[ \t][^{]*|[\w.]+(?:\(.*\)|\+\+| *[+-]?= .*)|ECHO);$/.test(line) &&
    !/^\S+\s+(?:return\b|;)/.test(line)
  ) {
    report.warn(
      "rule-layout",
      whole,
      "this line is read as a rule: an action must start on the line of its pattern",
      {
        notes: [{ message: "this rule is left with no action", span: previous.span }],
        ...advise("move the action up, after the pattern and a blank"),
      },
    );
  } else if (
    DECLARATION.test(line.replaceAll("\t", " ")) &&
    !/^\w+\s+(?:BEGIN|yy\w+|ECHO)\b|^\w+\s+\w+\(.*\);/.test(line)
  ) {
    const message = `this code is read as a rule that matches "${textOf(span)}"`;
    report.warn(
      "rule-layout",
      span,
      message,
      advise("put a line with %% between the rules and the code after them"),
    );
  } else if (action) checkBlankInPattern(span, action, definitions, report);
}

function checkBlankInPattern(
  pattern: Span,
  action: Span,
  definitions: Definitions,
  report: Reporter,
): void {
  const text = textOf(action).slice(0, 200);
  const more = MORE_PATTERN.exec(text)?.[1].trimEnd();
  if (!more || STATEMENT.test(text)) return;
  const name = /^\{([\w-]+)\}/.exec(more)?.[1];
  if (name !== undefined && !definitions.has(name)) return;
  const meant = joinSpans(pattern, partOf(action, 0, more.length));
  const words = textOf(meant);
  report.warn(
    "rule-layout",
    partOf(action, 0, more.length),
    `a blank ends the pattern ${textOf(pattern)}, so this is read as the start of its action`,
    /^[\w ]+$/.test(words)
      ? replace(meant, `"${words}"`)
      : advise('remove the blank, or write " " to match one'),
  );
}

export function checkEntryCode(line: Span, definitions: Definitions, report: Reporter): void {
  const match =
    /^([ \t]+)("[^"\n]+"\S*|\[\S+\]\S*|\{([\w-]+)\}\S*|\.|\\\S+|<[\w,*]+>\S+|\w+(?=[ \t]+(?:\{[ \t]*)?return\b))[ \t]+[^\s=]/.exec(
      textOf(line),
    );
  if (
    !match ||
    (match[3] !== undefined && !definitions.has(match[3])) ||
    /^(?:else|do|try)$/.test(match[2])
  )
    return;
  const indent = partOf(line, 0, match[1].length);
  report.warn(
    "rule-layout",
    partOf(line, match[1].length, match[2].length),
    "before the first rule an indented line is code, so this is not a rule",
    replace(indent, "", "start the pattern in column 1"),
  );
}

/** flex copies code that follows a rule to a place where it never runs. */
export function checkStrandedCode(code: Span, { report, dialect }: Reader): void {
  if (
    dialect === "c" ||
    textOf(code)
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, "")
      .trim() === ""
  )
    return;
  report.warn(
    "rule-layout",
    code,
    "code between rules never runs, and is dropped",
    advise("move it above the first rule, or into an action"),
  );
}
