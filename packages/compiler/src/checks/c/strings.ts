// C's ways with characters and strings, which are valid TypeScript that does something else.
import { operationOf, type CodeFacts, type Expression, type Operation } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import { fixOf, type Idiom, type Translation } from "./forms.ts";
import { ARITHMETIC, COMPARISONS, isInput, valueOfOperation, type Scope } from "./values.ts";

export function findCStrings(facts: CodeFacts, scope: () => Scope): Idiom[] {
  const idioms: Idiom[] = [];
  for (const operation of facts.operations) {
    const { operator, operands, span } = operation;
    // An operation is listed before those inside it, which its translation covers.
    if (span.start < (idioms.at(-1)?.span.end ?? 0) || operands.length !== 2) continue;
    const [left, right] = operands;
    const add = (what: string, translate: () => Translation): number =>
      idioms.push({ what, span, fix: () => fixOf(translate(), span) });
    const translated = (advice: string): Translation =>
      valueOfOperation(operation, scope()) ?? advice;

    if (operator === "=" && isCharacterOfText(left)) {
      add(
        "changing a character of yytext",
        () => "a string cannot be changed; take a part of it, as in yytext.slice(0, -1)",
      );
    } else if (operator === "+" && isText(left) && right.kind === "number") {
      add("adding to yytext to skip characters", () => translated("write yytext.slice(n)"));
    } else if (countsWithCharacters(operation)) {
      add("arithmetic on characters", () =>
        translated(
          'count with their codes, as in yytext.charCodeAt(0) - "a".charCodeAt(0), or call Number(yytext)',
        ),
      );
    } else if (COMPARISONS.has(operator) && isEndMark(right) && holdsInput(left, facts)) {
      add(
        "comparing input() with a number",
        () => 'input() gives a string of one character, and "" at the end: compare it with ""',
      );
    }
  }
  return idioms;
}

/** `c - 'a'` or `yytext[0] + 1`, and a sum that starts with one. */
function countsWithCharacters({ operator, operands: [left, right] }: Operation): boolean {
  if (!ARITHMETIC.has(operator) || !right) return false;
  if (operator === "-" && right.kind === "string" && right.text.length === 1) return true;
  if (isCharacterOfText(left) && right.kind === "number")
    return operator === "+" || operator === "-";
  const inner = operationOf(left);
  const joinsText = right.kind === "string" && !textOf(right.span).startsWith("'");
  return !!inner && !joinsText && countsWithCharacters(inner);
}

function isText(expression: Expression): boolean {
  return expression.kind === "name" && expression.name === "yytext";
}

function isCharacterOfText(expression: Expression): boolean {
  if (expression.kind === "firstCharacter") {
    return expression.object === "yytext" && expression.as === "element";
  }
  const operation = operationOf(expression);
  return operation?.operator === "[]" && isText(operation.operands[0]);
}

/** 0, 1 or -1. */
function isEndMark(expression: Expression): boolean {
  const operation = operationOf(expression);
  const isNegative = operation?.operator === "-" && operation.operands.length === 1;
  const magnitude = isNegative ? operation.operands[0] : expression;
  return magnitude.kind === "number" && magnitude.value <= 1;
}

function holdsInput(expression: Expression, { variables, operations }: CodeFacts): boolean {
  if (expression.kind !== "name") return isInput(expression);
  const isIt = (target: Expression): boolean =>
    target.kind === "name" && target.name === expression.name;
  return (
    variables.some(({ name, value }) => name === expression.name && value && isInput(value)) ||
    operations.some(
      ({ operator, operands }) => operator === "=" && isIt(operands[0]) && isInput(operands[1]),
    )
  );
}
