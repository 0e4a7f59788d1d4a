// Reads an expression that parses as TypeScript as C would, and writes the TypeScript that means it.
import { effectOf, type Expression, type Operation, type Variable } from "@tsbison/actions";
import { textOf } from "@tsbison/core";

/** A `string` is a variable that may have been a `char` or a `char *`. */
export type CType = "text" | "character" | "string" | "number" | "truth" | "unknown";

export interface CValue {
  readonly text: string;
  readonly type: CType;
  /** It can take a `.member` with no parentheses. */
  readonly isPrimary: boolean;
  /** It holds a `/`, which C may have cut to a whole number. */
  readonly divides?: boolean;
}

export interface Scope {
  /** The declarations that a name may refer to. */
  variablesNamed(name: string): readonly Variable[];
  /** Undefined for what is not of C's library, and null for what is and has no translation. */
  library(name: string, given: readonly Expression[] | undefined): CValue | null | undefined;
}

const KNOWN_TYPES = new Map<string, CType>([
  ["yytext", "text"],
  ["yyleng", "number"],
  ["yylineno", "number"],
  ["yycolno", "number"],
  ["input()", "character"],
  ["yyinput()", "character"],
  ["Number()", "number"],
  ["parseInt()", "number"],
  ["parseFloat()", "number"],
]);

export const ARITHMETIC: ReadonlySet<string> = new Set("+ - * / % & | ^ << >>".split(" "));
export const COMPARISONS: ReadonlySet<string> = new Set("== != === !== < <= > >=".split(" "));

/** Undefined where what C means cannot be told, or cannot be written in place. */
export function valueOf(expression: Expression, scope: Scope): CValue | undefined {
  const text = textOf(expression.span);
  const plain = (type: CType): CValue => ({ text, type, isPrimary: true });
  switch (expression.kind) {
    case "string":
      // TypeScript reads these escapes as plain letters.
      if (/(?<!\\)(?:\\\\)*\\[ae]/.test(text)) return undefined;
      return plain(text.startsWith("'") && expression.text.length === 1 ? "character" : "text");
    case "number":
      return { text, type: "number", isPrimary: false };
    case "name":
      return scope.library(expression.name, undefined) ?? plain(typeOfName(expression.name, scope));
    case "member":
      return plain("unknown");
    case "firstCharacter":
      if (expression.as === "charCodeAt") return plain("number");
      return plain(isString(typeOfName(expression.object, scope)) ? "character" : "unknown");
    case "computed":
      if (!expression.operation) return { text, type: "unknown", isPrimary: false };
      return valueOfOperation(expression.operation, scope);
  }
}

export function valueOfOperation(operation: Operation, scope: Scope): CValue | undefined {
  const { operator, operands } = operation;
  const callee = operator === "()" && operands[0].kind === "name" ? operands[0].name : undefined;
  const translated = callee ? scope.library(callee, operands.slice(1)) : undefined;
  if (translated !== undefined) return translated ?? undefined;
  const values = operands.map((operand) => valueOf(operand, scope));
  if (!values.every((value) => value !== undefined)) return undefined;
  const divides = operator === "/" || (!callee && values.some((value) => value.divides));
  const joined = (type: CType, parts: readonly string[], isPrimary = false): CValue => ({
    text: withOperands(operation, parts),
    type,
    isPrimary,
    divides,
  });

  if (ARITHMETIC.has(operator)) {
    const [left, right] = values;
    if (operator === "+" && left.type === "text" && right?.type === "number") {
      return { text: `${primary(left)}.slice(${right.text})`, type: "text", isPrimary: true };
    }
    // Beside a character, a string is one too; by itself it may be a pointer.
    const hasCharacter = values.some(({ type }) => type === "character");
    const isDoubtful = ({ type }: CValue): boolean =>
      type === (hasCharacter ? "unknown" : "string");
    const numbers = values.map((value) => (isDoubtful(value) ? undefined : asNumber(value)));
    return numbers.every((each) => each !== undefined) ? joined("number", numbers) : undefined;
  }
  const texts = values.map(({ text }) => text);
  if (COMPARISONS.has(operator) || operator === "!") return joined("truth", texts);
  if (operator === "&&" || operator === "||") return undefined;
  if (operator === "[]")
    return joined(isString(values[0].type) ? "character" : "unknown", texts, true);
  const type = KNOWN_TYPES.get(`${callee}()`) ?? "unknown";
  return joined(type, texts, operator === "()" || operator === ".");
}

function withOperands({ span, operands }: Operation, texts: readonly string[]): string {
  const { text } = span.file;
  const before = (at: number): number => operands[at - 1]?.span.end ?? span.start;
  const pieces = operands.map((each, at) => text.slice(before(at), each.span.start) + texts[at]);
  return pieces.join("") + text.slice(before(operands.length), span.end);
}

function typeOfName(name: string, scope: Scope): CType {
  const types = scope.variablesNamed(name).map(({ type, value }): CType => {
    const keyword = type?.length === 1 ? type[0].name : undefined;
    if (keyword === "number" || keyword === "string") return keyword;
    if (type) return "unknown";
    if (value?.kind === "number") return "number";
    return value?.kind === "string" || (value && isInput(value)) ? "string" : "unknown";
  });
  if (types.length === 0) return KNOWN_TYPES.get(name) ?? "unknown";
  return types.every((type) => type === types[0]) ? types[0] : "unknown";
}

/** `input()`, or an assignment of it. */
export function isInput(expression: Expression): boolean {
  const { operator, operands = [] } =
    (expression.kind === "computed" && expression.operation) || {};
  if (operator === "=") return isInput(operands[1]);
  const [callee] = operands;
  return operator === "()" && callee.kind === "name" && effectOf(callee.name) === "input";
}

function isString(type: CType): boolean {
  return type === "text" || type === "string";
}

export function primary({ text, isPrimary }: CValue): string {
  return isPrimary ? text : `(${text})`;
}

export function asNumber(value: CValue): string | undefined {
  if (value.type === "text") return undefined;
  if (value.type === "truth") return `Number(${value.text})`;
  const isCharacter = value.type === "character" || value.type === "string";
  return isCharacter ? `${primary(value)}.charCodeAt(0)` : value.text;
}

export function asCharacter({ text, type, divides }: CValue): string | undefined {
  if (type === "number" && !divides) return `String.fromCharCode(${text})`;
  return type === "character" || type === "string" ? text : undefined;
}

export function asText({ text, type }: CValue): string | undefined {
  return isString(type) || type === "unknown" ? text : undefined;
}
