import { spanOf } from "@tsbison/core";
import type { Cursor } from "./cursor.ts";
import type { SequenceParser } from "./sequences.ts";
import type { Token } from "./token.ts";
import type { Definition } from "./tree.ts";

const EXAMPLE = { fix: { message: "write it as in `%rule pair(A, B): A ':' B ;`" } };

export function atDefinition(cursor: Cursor): boolean {
  return cursor.at("directive") && ["%rule", "%inline"].includes(cursor.peek().value);
}

/** At `name(A, B):`, which lacks its `%rule`. */
export function atParameters(cursor: Cursor): boolean {
  if (!cursor.at("name") || cursor.peek(1).kind !== "(") return false;
  let at = 2;
  while (["name", ","].includes(cursor.peek(at).kind)) at++;
  return cursor.peek(at).kind === ")" && [":", "tag"].includes(cursor.peek(at + 1).kind);
}

/** Reads `%rule %inline name(A, B) <T>: ... ;`; undefined after a fault in its head. */
export function parseDefinition(cursor: Cursor, sequences: SequenceParser): Definition | undefined {
  const first = cursor.peek();
  if (first.value === "%rule") cursor.next();
  else {
    const what = first.kind === "name" ? "a rule with parameters" : "an %inline rule";
    cursor.diagnostics.error("missing-rule-keyword", first.span, `${what} starts with %rule`, {
      fix: {
        message: "write %rule before it",
        edits: [{ span: spanOf(first.span.file, first.span.start), text: "%rule " }],
      },
    });
  }
  const isInline = cursor.peek().value === "%inline" && cursor.at("directive");
  if (isInline) cursor.next();
  if (!cursor.at("name")) return void cursor.unexpected("a name after %rule", EXAMPLE);
  const name = cursor.next();
  const parameters = cursor.accept("(") ? parseParameters(cursor) : [];
  if (!parameters) return undefined;
  const tag = cursor.accept("tag");
  if (!cursor.accept(":")) return void cursor.unexpected(`a colon after ${name.value}`, EXAMPLE);
  return { name, parameters, tag, isInline, alternatives: sequences.parseAlternatives() };
}

function parseParameters(cursor: Cursor): Token[] | undefined {
  const parameters: Token[] = [];
  do {
    const parameter = cursor.accept("name");
    if (!parameter) return void cursor.unexpected("the name of a parameter", EXAMPLE);
    if (parameters.some(({ value }) => value === parameter.value)) {
      const message = `parameter ${parameter.value} is declared twice`;
      cursor.diagnostics.error("duplicate-parameter", parameter.span, message);
    }
    parameters.push(parameter);
  } while (cursor.accept(","));
  return cursor.accept(")") ? parameters : void cursor.unexpected("a comma or )", EXAMPLE);
}
