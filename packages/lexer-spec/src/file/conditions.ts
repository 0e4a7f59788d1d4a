import { deletion, spanOf, textOf, type Span } from "@tsbison/core";
import { INITIAL, type ConditionId, type StartCondition } from "../model.ts";
import { NAME } from "../patterns/syntax.ts";
import { advise, quoteOperator, replace, suggest } from "../reporter.ts";
import { atLineEnd, skipBlanksAndComments, type Reader } from "./reader.ts";

export type Conditions = Map<string, StartCondition>;

export function initialConditions({ cursor }: Reader): Conditions {
  const span = spanOf(cursor.file, 0);
  return new Map([["INITIAL", { id: INITIAL, name: "INITIAL", isExclusive: false, span }]]);
}

/** Reads the names after `%s` or `%x`. */
export function declareConditions(reader: Reader, directive: Span, conditions: Conditions): void {
  const { cursor, report } = reader;
  const isExclusive = /^%x/i.test(textOf(directive));
  skipBlanksAndComments(reader);
  if (atLineEnd(reader)) {
    report.error(
      "no-condition-named",
      directive,
      `${textOf(directive)} names no start condition`,
      advise("name one after it, on the same line"),
    );
  }
  for (; !atLineEnd(reader); skipBlanksAndComments(reader)) {
    const span = cursor.takeSpan(NAME);
    if (!span) {
      const stray = cursor.takeSpan(/[^A-Za-z_ \t\n]+/y) ?? cursor.takeRestOfLine();
      const fix = replace(stray, " ", "write only names, with blanks between them");
      report.error(
        "malformed-conditions",
        stray,
        `unexpected ${textOf(stray)} among the start conditions`,
        fix,
      );
      continue;
    }
    const name = textOf(span);
    const earlier = conditions.get(name);
    const id = conditions.size as ConditionId;
    if (!earlier) conditions.set(name, { id, name, isExclusive, span });
    else {
      const notes =
        earlier.id === INITIAL
          ? []
          : [{ message: "it is first declared here", span: earlier.span }];
      const message = `the start condition ${name} is ${earlier.id === INITIAL ? "always" : "already"} declared`;
      const line = spanOf(span.file, directive.start, cursor.lineEnd);
      const isAlone = textOf(line).trim().split(/\s+/).length === 2;
      const fix = deletion(isAlone ? line : span, "remove this declaration");
      report.warn("duplicate-condition", span, message, { notes, fix });
    }
  }
}

/** Reads `<A,B>` or `<*>`; undefined, with the cursor at the next blank, if it is not such a list. */
export function readConditionList(
  reader: Reader,
  conditions: Conditions,
): ConditionId[] | undefined {
  const { cursor, report } = reader;
  if (cursor.skip("<*>")) return [...conditions.values()].map(({ id }) => id);
  const start = cursor.at;
  const list = cursor.peek(/<[ \t]*[A-Za-z_][\w\s,-]*>/y)?.[0];
  if (!list) {
    const span = cursor.spanAhead(1);
    const fix = /^<<?\s*EOF/i.test(cursor.text.slice(start, start + 8))
      ? advise("write <<EOF>> for the end of the input")
      : cursor.peek(/<\w/y)
        ? advise('close the list with >, or write "<" to match it as text')
        : quoteOperator(span);
    report.error(
      "unclosed-condition-list",
      span,
      "a < at the start of a rule opens a list of start conditions",
      fix,
    );
    cursor.take(/[^ \t\n]*/y);
    return undefined;
  }
  cursor.at += list.length;
  const found = [...list.matchAll(/[A-Za-z_][\w-]*/g)];
  const tidy = `<${found.map(([name]) => name).join(",")}>`;
  if (list.replace(/[ \t]*\n[ \t]*/g, "") !== tidy) {
    const span = cursor.spanFrom(start);
    report.error(
      "blank-in-condition-list",
      span,
      "start conditions are listed with commas and no blanks",
      replace(span, tidy),
    );
  }
  const listed = found.flatMap(({ 0: name, index }) => {
    const condition = conditions.get(name);
    const span = spanOf(cursor.file, start + index, start + index + name.length);
    reader.uses?.conditions.push(span);
    if (condition) return [condition.id];
    const advice =
      name === "EOF"
        ? "write <<EOF>> for the end of the input"
        : `declare it above the first %% with %x ${name}, or write "${list}" to match that text`;
    report.error(
      "undeclared-condition",
      span,
      `the start condition ${name} is not declared`,
      suggest(span, conditions.keys(), advice),
    );
    return [];
  });
  // Text such as `<html>`, with its action after it.
  return listed.length === 0 && cursor.peek(/[ \t]+\S/y) && !cursor.peek(/[ \t]+\{\s*\n/y)
    ? undefined
    : listed;
}
