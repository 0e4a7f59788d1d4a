import {
  lookalikeOf,
  noteLineDirective,
  readParameter,
  textOf,
  type Parameter,
  type Span,
} from "@tsbison/core";
import { partOf } from "../cursor.ts";
import { NAME, type Definition } from "../patterns/syntax.ts";
import { advise, replace, suggest } from "../reporter.ts";
import { appendCode, readBracedBlock, readIndentedCode, readPercentBlock } from "./code-blocks.ts";
import { declareConditions, initialConditions, type Conditions } from "./conditions.ts";
import { readOptions, type Options } from "./options.ts";
import { atLineEnd, skipBlanksAndComments, type Reader } from "./reader.ts";

export interface DefinitionsSection {
  readonly definitions: Map<string, Definition>;
  readonly conditions: Conditions;
  readonly options: Options;
  readonly top: Span[];
  readonly prologue: Span[];
  readonly instance: Span[];
  readonly parameters: Parameter[];
}

const DIRECTIVES = "%option %top %code %param %lex-param %array %pointer".split(" ");
const OF_GRAMMARS =
  /^%(?:token|type|nterm|left|right|nonassoc|precedence|union|define|parse-param|locations|expect)$/;
/** A pattern and then what can only be an action. */
const RULE = /[^ \t\n%/#][^\n]*?[ \t](?:\{[^\n]*;[^\n]*|\{|return\b[^\n]*;|ECHO;)[ \t]*(?=\n|$)/y;
const CODE =
  /(?:import|export|const|let|var|function|class|interface|int|void|char)[ \t][^\n]*[;{][ \t]*\n/y;

/** Reads up to the first `%%`; undefined if the rules start without one. */
export function readDefinitionsSection(
  reader: Reader,
  options: Options,
): DefinitionsSection | undefined {
  const { cursor } = reader;
  const section: DefinitionsSection = {
    definitions: new Map(),
    conditions: initialConditions(reader),
    options,
    top: [],
    prologue: [],
    instance: [],
    parameters: [],
  };
  const markCount = cursor.text.match(/^%%/gm)?.length ?? 0;
  while (!cursor.isAt("%%")) {
    const lacksMark =
      markCount === 0
        ? cursor.peek(RULE)
        : markCount === 1 && !cursor.peek(NAME) && cursor.peek(RULE);
    if (cursor.atEnd || (lacksMark && !cursor.peek(CODE)) || cursor.peek(/[ \t]+%%[ \t]*\n/y)) {
      reportMissingMark(reader);
      return undefined;
    }
    readLine(reader, section);
    cursor.skip("\n");
  }
  return section;
}

function reportMissingMark({ cursor, report }: Reader): void {
  const indent = cursor.takeSpan(/[ \t]+(?=%%)/y);
  const here = cursor.spanAhead(0);
  if (indent) {
    report.error(
      "indented-mark",
      cursor.spanAhead(2),
      "%% must be at the start of its line",
      replace(indent, "", "remove the blanks before it"),
    );
  } else if (cursor.atEnd) {
    report.error(
      "no-rules-section",
      here,
      "the file ends before the %% that starts the rules",
      advise("put a line with %% between the definitions and the rules"),
    );
  } else {
    report.error(
      "missing-rules-mark",
      cursor.takeRestOfLine(),
      "this rule comes before the %% that starts the rules",
      replace(here, "%%\n", "put a line with %% above the first rule"),
    );
  }
}

function readLine(reader: Reader, section: DefinitionsSection): void {
  const { cursor, report } = reader;
  const indent = cursor.takeSpan(/[ \t]+(?=%(?:\{|option\b|[sx][ \t]))/y);
  if (indent && reader.dialect === "typescript") {
    report.error(
      "indented-directive",
      cursor.spanAhead(1),
      "an indented line is code, so this directive is not read",
      replace(indent, "", "start it in column 1"),
    );
  }
  if (cursor.take(/[ \t\f\v]*(?=\n|$)/y)) return;
  if (cursor.peek(/[ \t]/y)) return appendCode(section.prologue, readIndentedCode(reader));
  if (cursor.peek(/#[ \t]*(?:include|define)\b/y))
    return appendCode(section.prologue, cursor.takeRestOfLine());
  const lineDirective = cursor.takeSpan(/#[ \t]*line[ \t]+\d[^\n]*/y);
  if (lineDirective) return noteLineDirective(lineDirective);
  if (cursor.isAt("{%")) {
    const mark = cursor.spanAhead(2);
    report.error(
      "reversed-block-mark",
      mark,
      "a block of code is opened by %{, not by {%",
      replace(mark, "%{"),
    );
  }
  if (cursor.peek(/%\{|\{%/y)) section.prologue.push(readPercentBlock(reader));
  else if (cursor.isAt("%")) readDirective(reader, section);
  else if (cursor.peek(NAME)) readDefinition(reader, section);
  else if (!cursor.peek(/\/[*/]/y)) reportStrayLine(reader);
  skipBlanksAndComments(reader);
  if (atLineEnd(reader)) return;
  // flex drops whatever follows a `%}`.
  const followsBlock = cursor.text.slice(0, cursor.at).trimEnd().endsWith("%}");
  const rest = cursor.takeRestOfLine();
  const fix = advise("start it on a line of its own");
  if (followsBlock) report.warn("ignored-text", rest, "the text after %} is ignored", fix);
  else report.error("text-after-directive", rest, "unexpected text at the end of the line", fix);
}

function reportStrayLine({ cursor, report }: Reader): void {
  const first = cursor.spanAhead(1);
  const lookalike = lookalikeOf(textOf(first));
  const line = cursor.takeRestOfLine();
  if (lookalike) {
    const fix =
      lookalike.plain === undefined
        ? advise("save the file as UTF-8")
        : replace(first, lookalike.plain, "retype it");
    report.error("pasted-line-start", first, `this line starts with ${lookalike.description}`, fix);
  } else {
    const advice = "rules go below the %%, code between %{ and %}, and comments between /* and */";
    report.error(
      "not-a-definition",
      line,
      "expected a definition, as in DIGIT [0-9], or a % directive",
      advise(advice),
    );
  }
}

function readDefinition({ cursor, report }: Reader, { definitions }: DefinitionsSection): void {
  if (cursor.peek(CODE)) {
    const start = cursor.at;
    readIndentedCode({ cursor, report, dialect: "typescript" });
    report.error(
      "bare-code",
      cursor.spanFrom(start),
      "this code would be read as the definition of a pattern",
      advise("put it between %{ and %}"),
    );
    return;
  }
  const nameSpan = cursor.takeSpan(NAME) ?? cursor.spanAhead(0);
  const name = textOf(nameSpan);
  cursor.take(/[ \t]*/y);
  const body = cursor.takeRestOfLine();
  const earlier = definitions.get(name);
  if (body.start === nameSpan.end && /^[=:][^ \t]/.test(textOf(body))) {
    const sign = partOf(body, 0, 1);
    const message = `this ${textOf(sign)} is part of the pattern of ${name}`;
    report.warn(
      "sign-in-definition",
      sign,
      message,
      replace(sign, " ", "put a blank in its place"),
    );
  }
  // An entity or a statement may well end in one; a class with its repetition hardly does.
  if (/^(?:\[[^;&\]]+\][*+?]?)+;$/.test(textOf(body))) {
    const mark = partOf(body, body.end - body.start - 1, 1);
    const message = `this ; is part of the pattern of ${name}`;
    report.warn(
      "semicolon-in-definition",
      mark,
      message,
      replace(mark, "", 'remove it, or write ";" to match it'),
    );
  }
  if (body.start === body.end) {
    report.error(
      "empty-definition",
      nameSpan,
      `the definition of ${name} has no pattern`,
      advise("write the pattern after the name, on the same line"),
    );
  } else if (earlier) {
    const notes = [{ message: "it is first defined here", span: earlier.nameSpan }];
    report.error("duplicate-definition", nameSpan, `${name} is defined twice`, {
      notes,
      ...advise("rename one, or join the two patterns with |"),
    });
  } else definitions.set(name, { name, nameSpan, body });
}

function readDirective(reader: Reader, section: DefinitionsSection): void {
  const { cursor, report } = reader;
  // The sizes of lex's tables, and its choice of buffer.
  if (cursor.take(/%(?:[aceknopr][ \t]*\d*(?=[ \t]*(?:\n|$|\/\*))|array\b|pointer\b)/iy)) return;
  const span = cursor.takeSpan(/%(?:[a-z][\w-]*|[^\s]?)/iy) ?? cursor.spanAhead(0);
  const directive = textOf(span).toLowerCase();
  if (directive === "%option") readOptions(reader, section.options);
  else if (/^%[sx][a-z]*$/.test(directive)) declareConditions(reader, span, section.conditions);
  else if (directive === "%top") section.top.push(...readBlocks(reader, span));
  else if (directive === "%code") readCode(reader, span, section);
  else if (directive === "%param" || directive === "%lex-param") {
    for (const body of readBlocks(reader, span)) {
      const parameter = readParameter(body, directive === "%param" ? "both" : "scanner");
      if (parameter) section.parameters.push(parameter);
      else if (reader.dialect === "typescript") {
        report.error(
          "malformed-parameter",
          body,
          "a parameter is a name and its type",
          advise(`write ${directive} { name: Type }`),
        );
      }
    }
  } else {
    const advice =
      directive === "%}"
        ? "remove it, or open the block with %{"
        : OF_GRAMMARS.test(directive)
          ? "move it to the grammar's .y file"
          : undefined;
    const fix = advice
      ? advise(advice)
      : directive === "%options"
        ? replace(span, "%option")
        : suggest(span, DIRECTIVES, `the directives are %s, %x, ${DIRECTIVES.join(", ")}`);
    report.error(
      "unknown-directive",
      span,
      `unexpected ${textOf(span)} in a scanner's definitions`,
      fix,
    );
    if (cursor.take(/[ \t]*(?=\{)/y)) readBracedBlock(reader);
    cursor.takeRestOfLine();
  }
}

function readCode(reader: Reader, directive: Span, section: DefinitionsSection): void {
  const { cursor, report } = reader;
  cursor.take(/[ \t]*/y);
  const qualifier = cursor.takeSpan(NAME);
  const places = new Map([
    ["instance", section.instance],
    ["top", section.top],
  ]);
  const place = qualifier ? places.get(textOf(qualifier)) : section.prologue;
  if (qualifier && !place) {
    const fix = suggest(qualifier, places.keys(), "write %code, %code top or %code instance");
    report.error(
      "unknown-code-qualifier",
      qualifier,
      `a scanner has no %code ${textOf(qualifier)}`,
      fix,
    );
  }
  const blocks = readBlocks(reader, directive);
  place?.push(...blocks);
}

/** Reads the `{ }` blocks that follow a directive; there must be at least one. */
function readBlocks(reader: Reader, directive: Span): Span[] {
  const { cursor, report } = reader;
  const blocks: Span[] = [];
  while (cursor.take(blocks.length === 0 ? /\s*(?=\{)/y : /[ \t]*(?=\{)/y))
    blocks.push(readBracedBlock(reader));
  if (blocks.length === 0) {
    report.error(
      "directive-without-code",
      directive,
      `${textOf(directive)} must be followed by code in braces`,
      advise("put the code between { and }"),
    );
    cursor.takeRestOfLine();
  }
  return blocks;
}
