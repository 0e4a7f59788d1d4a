// Files that flex accepts, but reads differently from how they look.
import { lineText, positionAt, textOf, type Span } from "@tsbison/core";
import { joinSpans, partOf } from "../cursor.ts";
import type { Definition } from "../patterns/syntax.ts";
import { advise, replace, type Reporter } from "../reporter.ts";
import type { Reader } from "./reader.ts";
import type { WrittenRule } from "./written-rule.ts";

type Definitions = ReadonlyMap<string, Definition>;

/** Pieces of a pattern, and then the start of what was meant as the action. */
const MORE_PATTERN =
  /^((?:(?:"[^"\n]*"|[^\s;="])+[ \t]+){1,6}?)(?:\{(?![\w-]+\})|return\b|ECHO\b|BEGIN\b|console\.)/;
const STATEMENT =
  /^(?:\/[*/]|\{(?![\w-]+\})|[\w.$]+[ \t]*\(|(?:return|throw|do|try|const|let|var|class|enum|struct|BEGIN|yylval)\b|[\w.$]+:)/;
const DECLARATION =
  /^(?:(?:export|async) +(?:async +|default +)?(?:function|const|let|class)\b|(?:function\*?|int|void) +[\w$]+ *\([^()]*\)[^;]*(?:\{|$)|import +.*\bfrom +["']|(?:const|let|var) +[\w$]+ *[=:])/;

/** One simple statement, such as `return X;`, `n++;` or `f(x);`. */
const SIMPLE_STATEMENT = /^(?:return[ \t][^{]*|[\w.]+(?:\(.*\)|\+\+| *[+-]?= .*)|ECHO);$/;
/** A word, and then an ordinary action. */
const KEYWORD_RULE = /^\w+\s+(?:return\b|;|BEGIN|yy\w+|ECHO\b|\w+\([^{]*\);)/;

export function checkRuleLayout(
  { span, action }: WrittenRule,
  previous: WrittenRule | undefined,
  definitions: Definitions,
  report: Reporter,
): void {
  const whole = action ? joinSpans(span, action) : span;
  const line = textOf(whole).slice(0, 200).split("\n", 1)[0].replaceAll("\t", " ");
  const touching = /(?<=["\]}*+?)])return$/.exec(textOf(span));
  if (previous && SIMPLE_STATEMENT.test(line) && !/^\S+\s+(?:return\b|;)/.test(line)) {
    checkStrayStatement(whole, previous, report);
  } else if (
    previous?.action &&
    /^else\b/.test(line) &&
    !/^else +(?:\{ *)?return +ELSE/i.test(line) &&
    isIndentedBelow(span, previous)
  ) {
    checkStrayStatement(span, previous, report);
  } else if (DECLARATION.test(line) && !KEYWORD_RULE.test(line)) {
    const message = `this code is read as a rule that matches "${textOf(span)}"`;
    const advice = "put a line with %% between the rules and the code after them";
    report.warn("code-as-rule", span, message, advise(advice));
  } else if (
    line.startsWith("#") &&
    /^# +[a-z]+(?: [a-z]+)*[.:]?$/i.test(line) &&
    !/^# +(?:ECHO|REJECT|BEGIN|return|break|continue|yy)/.test(line)
  ) {
    const fix = replace(whole, ` /* ${line.slice(1).trim()} */`, "write an indented /* comment */");
    report.warn("hash-as-rule", whole, "# starts no comment: this is a rule that matches #", fix);
  } else if (touching && action && /^[\w'"()]+;$/.test(textOf(action))) {
    const word = partOf(span, touching.index, touching[0].length);
    const fix = replace(partOf(word, 0, 0), " ", "put a blank before it");
    report.warn(
      "return-in-pattern",
      word,
      "this return touches the pattern, and is part of it",
      fix,
    );
  } else if (action) checkBlankInPattern(span, action, definitions, report);
}

function checkStrayStatement(line: Span, previous: WrittenRule, report: Reporter): void {
  if (!previous.action && !previous.bar) {
    const message = "this line is read as a rule: an action must start on the line of its pattern";
    report.warn("action-as-rule", line, message, {
      notes: [{ message: "this rule is left with no action", span: previous.span }],
      ...advise("move the action up, after the pattern and a blank"),
    });
  } else if (previous.action && isIndentedBelow(line, previous)) {
    const message = "this line is read as a rule: outside braces, an action ends with its line";
    report.warn("action-as-rule", line, message, advise("put the whole action between { and }"));
  }
}

function isIndentedBelow(line: Span, previous: WrittenRule): boolean {
  const indentOf = ({ file, start }: Span): number =>
    lineText(file, positionAt(file, start).line).search(/\S/);
  const gap = line.file.text.slice((previous.action ?? previous.span).end, line.start);
  return gap.trim() === "" && indentOf(line) > indentOf(previous.span);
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
    "blank-in-pattern",
    partOf(action, 0, more.length),
    `a blank ends the pattern ${textOf(pattern)}, so this is read as the start of its action`,
    /^[\w ]+$/.test(words)
      ? replace(meant, `"${words}"`)
      : advise('remove the blank, or write " " to match one'),
  );
}

/** The indent, what looks like a pattern (with its name, if it starts with one), and an action. */
const INDENTED_RULE =
  /^([ \t]+)("[^"\n]+"\S*|\[\S+\]\S*|\{([\w-]+)\}\S*|\.|\\\S+|<[\w,*]+>\S+|\w+(?=[ \t]+(?:\{[ \t]*)?return\b))[ \t]+[^\s=]/;

export function checkEntryCode(line: Span, definitions: Definitions, report: Reporter): void {
  const match = INDENTED_RULE.exec(textOf(line));
  if (!match || /^(?:else|do|try)$/.test(match[2])) return;
  if (match[3] !== undefined && !definitions.has(match[3])) return;
  const indent = partOf(line, 0, match[1].length);
  report.warn(
    "indented-rule",
    partOf(line, match[1].length, match[2].length),
    "before the first rule an indented line is code, so this is not a rule",
    replace(indent, "", "start the pattern in column 1"),
  );
}

/** flex copies code that follows a rule to a place where it never runs. */
export function checkStrandedCode(code: Span, { report, dialect }: Reader): void {
  const withoutComments = textOf(code).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  if (dialect === "c" || withoutComments.trim() === "") return;
  report.warn(
    "code-between-rules",
    code,
    "code between rules never runs, and is dropped",
    advise("move it above the first rule, or into an action"),
  );
}
