import { isValue, operationOf, usesIn, type Expression, type UserCode } from "@tsbison/actions";
import { textOf, type Diagnostics } from "@tsbison/core";
import type { Grammar, SymbolId } from "@tsbison/grammar";
import { sampleText } from "@tsbison/lexer-spec";
import type { With, WithPair } from "../subject.ts";
import { labelOf } from "./returned-tokens.ts";

/** An untyped token with no `yylval` carries its text, so a calculator would make 1 + 2 "12". */
export function checkDigitText(
  { returned, grammar, user, ofScanner: code, dfa }: WithPair & With<"dfa">,
  diagnostics: Diagnostics,
): void {
  if (grammar.isTyped || usesIn([...code.helpers, ...code.hooks]).some(isValue)) return;
  for (const { meaning, piece, rules, span } of returned) {
    if (meaning.kind !== "token" || rules.length === 0 || usesIn([piece]).some(isValue)) continue;
    if (!/^\d+$/.test(sampleText(dfa, rules[0].number) ?? "")) continue;
    const sum = findSum(user, carriersOf(meaning.symbol.id, grammar, user));
    if (!sum) continue;
    const message = `${labelOf(meaning.symbol)} carries its text, not a number: yylval is not set`;
    diagnostics.warn("digits-as-text", span, message, {
      notes: [{ message: 'so this + joins texts, and makes "12" of 1 and 2', span: sum.span }],
      fix: { message: "set it before returning: yylval = Number(yytext);" },
    });
  }
}

/** The token, and the symbols that take its value over unchanged. */
function carriersOf(
  token: SymbolId,
  { rules }: Grammar,
  user: UserCode,
): Set<SymbolId | undefined> {
  const passing = rules.filter(({ action }) => {
    const only = action && user.factsOf(action.code)?.soleStatement;
    const { operator, operands = [] } =
      (only?.kind === "other" && operationOf(only.expression)) || {};
    const names = operands.map(({ span }) => textOf(span));
    return !action || (operator === "=" && names[0] === "$$" && names[1] === "$1");
  });
  const carriers = new Set([token]);
  for (const symbol of carriers) {
    for (const { lhs, rhs } of passing) if (rhs[0] === symbol) carriers.add(lhs);
  }
  return carriers;
}

/** The left operand of a `+` between two of the carriers. */
function findSum(
  { pieces }: UserCode,
  carriers: Set<SymbolId | undefined>,
): Expression | undefined {
  for (const { action, facts } of pieces) {
    const isCarrier = (operand: Expression): boolean =>
      operand.kind === "name" &&
      !!action?.references.some(
        ({ kind, position, symbol, span }) =>
          span.start === operand.span.start &&
          kind === "value" &&
          position !== "result" &&
          carriers.has(symbol),
      );
    const sum = facts?.operations.find(
      ({ operator, operands }) =>
        operator === "+" && operands.length === 2 && operands.every(isCarrier),
    );
    if (sum) return sum.operands[0];
  }
  return undefined;
}
