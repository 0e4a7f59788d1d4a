// C's ways with characters and strings, which are valid TypeScript that does something else.
import {
  effectOf,
  operationOf,
  type CodeFacts,
  type Expression,
  type Operation,
} from "@tsbison/actions";
import { textOf, type Span } from "@tsbison/core";

const ARITHMETIC = new Set("+ - * / % & | ^ << >>".split(" "));
const COMPARISONS = new Set("== != === !== < <= > >=".split(" "));

export interface Habit {
  readonly what: string;
  readonly span: Span;
  /** What to do if there is no translation. */
  readonly advice: string;
  readonly isTranslatable: boolean;
}

export function findTextHabits(facts: CodeFacts): Habit[] {
  const habits: Habit[] = [];
  for (const operation of facts.operations) {
    const { operator, operands, span } = operation;
    // An operation is listed before those inside it, which its translation covers.
    if (span.start < (habits.at(-1)?.span.end ?? 0) || operands.length !== 2) continue;
    const [left, right] = operands;
    const add = (what: string, advice: string, isTranslatable = false): number =>
      habits.push({ what, span, advice, isTranslatable });

    if (operator === "=" && isCharacterOfText(left)) {
      const advice = "a string cannot be changed; take a part of it, as in yytext.slice(0, -1)";
      add("changing a character of yytext", advice);
    } else if (operator === "+" && isText(left) && right.kind === "number") {
      add("adding to yytext to skip characters", "write yytext.slice(n)", true);
    } else if (countsWithCharacters(operation)) {
      const advice =
        'count with their codes, as in yytext.charCodeAt(0) - "a".charCodeAt(0), or call Number(yytext)';
      add("arithmetic on characters", advice, true);
    } else if (COMPARISONS.has(operator) && isEndMark(right) && holdsInput(left, facts)) {
      const advice =
        'input() gives a string of one character, and "" at the end: compare it with ""';
      add("comparing input() with a number", advice);
    }
  }
  return habits;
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

/** `input()`, or an assignment of it. */
export function isInput(expression: Expression): boolean {
  const { operator, operands = [] } = operationOf(expression) ?? {};
  if (operator === "=") return isInput(operands[1]);
  const [callee] = operands;
  return operator === "()" && callee.kind === "name" && effectOf(callee.name) === "input";
}
