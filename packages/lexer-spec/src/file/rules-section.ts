import { textOf, type Span } from "@tsbison/core";
import type { ConditionId } from "../model.ts";
import type { RulePatterns } from "../patterns/pattern-reader.ts";
import type { Definition } from "../patterns/syntax.ts";
import { advise, replace } from "../reporter.ts";
import { appendCode, readIndentedCode, readLineAction, readPercentBlock } from "./code-blocks.ts";
import { readConditionList, type Conditions } from "./conditions.ts";
import type { DefinitionsSection } from "./definitions-section.ts";
import { checkEntryCode, checkRuleLayout, checkStrandedCode } from "./layout-checks.ts";
import { takesRegexes } from "./options.ts";
import { atLineEnd, skipBlanksAndComments, type Reader } from "./reader.ts";
import type { WrittenRule } from "./written-rule.ts";

export interface RulesSection {
  readonly onEntry: readonly Span[];
  readonly rules: readonly WrittenRule[];
}

interface Scope {
  readonly open: Span;
  readonly conditions?: readonly ConditionId[];
}

/** A `{` that starts neither a `{NAME}` nor a count. */
const OPEN_BRACE = /\{(?![A-Za-z_][\w-]*\}|\d)/y;
const SECTION_END = /%%|$/y;

/** Reads from the line after the first `%%` up to the second, or to the end. */
export function readRulesSection(
  reader: Reader,
  section: DefinitionsSection,
  patterns: RulePatterns,
): RulesSection {
  const onEntry = readEntryCode(reader, section.definitions);
  return { onEntry, rules: new RulesReader(reader, section, patterns).readAll() };
}

/** Before the first rule, an indented line is code. */
function readEntryCode(reader: Reader, definitions: ReadonlyMap<string, Definition>): Span[] {
  const { cursor } = reader;
  const blocks: Span[] = [];
  for (;;) {
    if (cursor.take(/[ \t\f]*\n/y)) continue;
    if (cursor.take(/[ \t]*(?=%\{)/y)) {
      blocks.push(readPercentBlock(reader));
      skipBlanksAndComments(reader);
    } else if (cursor.peek(/[ \t]/y)) {
      const line = readIndentedCode(reader);
      checkEntryCode(line, definitions, reader.report);
      appendCode(blocks, line);
    } else return blocks;
  }
}

class RulesReader {
  private readonly reader: Reader;
  private readonly conditions: Conditions;
  private readonly definitions: ReadonlyMap<string, Definition>;
  private readonly patterns: RulePatterns;
  private readonly isFirstMatch: boolean;
  private readonly rules: WrittenRule[] = [];
  private readonly scopes: Scope[] = [];

  constructor(reader: Reader, section: DefinitionsSection, patterns: RulePatterns) {
    this.reader = reader;
    this.conditions = section.conditions;
    this.definitions = section.definitions;
    this.patterns = patterns;
    this.isFirstMatch = takesRegexes(section.options);
  }

  readAll(): WrittenRule[] {
    const { cursor, report } = this.reader;
    while (!cursor.peek(SECTION_END)) {
      this.readLine();
      cursor.skip("\n");
    }
    for (const { open } of this.scopes) {
      report.error(
        "unclosed-scope",
        open,
        "this scope of start conditions is never closed",
        advise("close it with } on a line of its own"),
      );
    }
    return this.rules;
  }

  private readLine(): void {
    const { reader } = this;
    const { cursor, report } = reader;
    const indent = cursor.takeSpan(/[ \t\f]+/y);
    if (this.isFirstMatch && cursor.peek(/\/[*/]/y)) {
      // No regular expression starts as a comment does.
      skipBlanksAndComments(reader);
      this.ignoreRestOfLine("a comment");
    } else if (cursor.peek(/\/\*|\/\/(?:[ \t\n]|[^\n;{]*(?:\n|$))/y)) {
      if (!indent && !this.reportCommentInColumnOne()) return this.readRule();
      skipBlanksAndComments(reader);
      this.ignoreRestOfLine("a comment");
    } else if (indent && cursor.peek(/\/\/[^\n]*[ \t]/y) && !cursor.peek(/\/\/[^\s]*[ \t]+[{;]/y)) {
      cursor.takeRestOfLine();
    } else if (cursor.isAt("%{")) {
      checkStrandedCode(readPercentBlock(reader, true), reader);
      this.ignoreRestOfLine("%}");
    } else if (indent && cursor.peek(/%%[ \t]*(?:\n|$)/y)) {
      report.error(
        "indented-mark",
        cursor.spanAhead(2),
        "%% must be at the start of its line",
        replace(indent, "", "remove the blanks before it"),
      );
    } else if (this.scopes.length > 0 && cursor.skip("}")) {
      this.scopes.pop();
      this.ignoreRestOfLine("}");
    } else if (cursor.peek(OPEN_BRACE) && this.lastRuleLacksAction()) {
      this.readMisplacedAction();
    } else if (!atLineEnd(reader)) this.readRule();
  }

  /** False if the `/*` is more likely meant as a pattern. */
  private reportCommentInColumnOne(): boolean {
    const { cursor, report } = this.reader;
    if (cursor.peek(/\/\*[ \t]+(?:\{|BEGIN)(?![^\n]*\*\/)/y)) return false;
    const mark = cursor.spanAhead(2);
    const advice = `indent the comment, or write "${textOf(mark)}" to match that text`;
    report.error(
      "comment-in-column-one",
      mark,
      "among the rules, a comment in column 1 is read as a pattern",
      replace(cursor.spanAhead(0), " ", advice),
    );
    return true;
  }

  private lastRuleLacksAction(): boolean {
    const { cursor } = this.reader;
    const last = this.rules.at(-1);
    if (!last || last.bar) return false;
    return /^(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*$/.test(
      cursor.text.slice(last.span.end, Math.min(cursor.at, last.span.end + 200)),
    );
  }

  private readMisplacedAction(): void {
    const { cursor, report } = this.reader;
    const { span, action } = this.rules[this.rules.length - 1];
    const advice = "move the { up, after the pattern and a blank";
    report.error(
      "action-below-pattern",
      cursor.spanAhead(1),
      "an action must start on the line of its pattern",
      {
        notes: [{ message: "this rule is left with no action", span }],
        ...(action ? advise(advice) : replace(cursor.spanFrom(span.end), " ", advice)),
      },
    );
    this.rules.push({ span: readLineAction(this.reader), action: span });
  }

  private readRule(): void {
    const { reader } = this;
    const { cursor } = reader;
    let conditions = this.scopes.at(-1)?.conditions;
    const start = cursor.at;
    if (cursor.peek(/<(?!<EOF>>)/iy)) {
      const listed = readConditionList(reader, this.conditions);
      if (!listed) return this.readAction({ span: cursor.spanFrom(start) });
      conditions = [...new Set([...(conditions ?? []), ...listed])];
      if (!this.skipToPattern(cursor.spanFrom(start))) return;
    }
    const open = conditions || cursor.peek(/\{[ \t]*\n/y) ? cursor.takeSpan(OPEN_BRACE) : undefined;
    if (open) {
      this.scopes.push({ open, conditions });
      return this.ignoreRestOfLine("{");
    }
    const patternStart = cursor.at;
    const pattern = cursor.take(/<<EOF>>(?=\s|$)/iy) ? "<<EOF>>" : this.patterns.read(cursor);
    this.readAction({ conditions, pattern, span: cursor.spanFrom(patternStart) });
  }

  /** The pattern or the `{` of a scope may be on a later line than its conditions. */
  private skipToPattern(list: Span): boolean {
    const { reader } = this;
    const { cursor, report } = reader;
    const blanks = cursor.takeSpan(/[ \t]+/y);
    if (blanks) skipBlanksAndComments(reader);
    if (blanks && !atLineEnd(reader) && !cursor.peek(/\{[ \t]*(?:\n|\/[*/])/y)) {
      report.error(
        "blank-after-conditions",
        blanks,
        "a blank separates the start conditions from their pattern",
        replace(blanks, "", "remove the blank"),
      );
      if (!cursor.peek(OPEN_BRACE)) return true;
      readLineAction(reader);
      return false;
    }
    while (cursor.skip("\n")) skipBlanksAndComments(reader);
    if (!cursor.peek(SECTION_END)) return true;
    report.error(
      "conditions-without-rule",
      list,
      "these start conditions have no rule",
      advise("write a pattern right after the >"),
    );
    return false;
  }

  private readAction(rule: WrittenRule): void {
    const { reader } = this;
    const { cursor } = reader;
    cursor.take(/[ \t]*/y);
    const bar = cursor.takeSpan(/\|/y);
    let action: Span | undefined;
    if (bar) this.ignoreRestOfLine("|");
    else if (cursor.isAt("%{")) {
      action = readPercentBlock(reader, true);
      this.ignoreRestOfLine("%}");
    } else if (!atLineEnd(reader)) action = readLineAction(reader);
    const written = { ...rule, action, bar };
    if (rule.pattern) checkRuleLayout(written, this.rules.at(-1), this.definitions, reader.report);
    this.rules.push(written);
  }

  private ignoreRestOfLine(after: string): void {
    const { reader } = this;
    const { cursor, report } = reader;
    // After `{` or `}` with no blank, flex goes on to read a rule.
    if (after.length === 1 && after !== "|" && cursor.peek(/[^\s;/]/y)) return;
    cursor.take(/[ \t]*;/y);
    skipBlanksAndComments(reader);
    if (atLineEnd(reader)) return;
    const advice =
      after === "|"
        ? "a | after a blank shares the next rule's action; for alternatives, put no blanks around it"
        : "start it on a line of its own";
    const rest = after === "|" ? cursor.takeRestOfLine() : readLineAction(reader);
    report.warn("ignored-text", rest, `the text after ${after} is ignored`, advise(advice));
  }
}
