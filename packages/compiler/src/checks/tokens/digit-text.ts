import { isValue, usesIn } from "@tsbison/actions";
import { textOf, type Diagnostics } from "@tsbison/core";
import type { Grammar, SymbolId, SymbolReference } from "@tsbison/grammar";
import { sampleText } from "@tsbison/lexer-spec";
import type { With, WithPair } from "../subject.ts";
import { labelOf } from "./returned-tokens.ts";

/** An untyped token with no `yylval` carries its text, so a calculator would make 1 + 2 "12". */
export function checkDigitText(
  { returned, grammar, ofScanner: code, dfa }: WithPair & With<"dfa">,
  diagnostics: Diagnostics,
): void {
  if (grammar.isTyped || usesIn([...code.helpers, ...code.hooks]).some(isValue)) return;
  for (const { meaning, piece, rules, span } of returned) {
    if (meaning.kind !== "token" || rules.length === 0 || usesIn([piece]).some(isValue)) continue;
    if (!/^\d+$/.test(sampleText(dfa, rules[0].number) ?? "")) continue;
    const sum = findSum(grammar, carriersOf(meaning.symbol.id, grammar));
    if (!sum) continue;
    const message = `${labelOf(meaning.symbol)} carries its text, not a number: yylval is not set`;
    diagnostics.warn("digits-as-text", span, message, {
      notes: [{ message: 'so this + joins texts, and makes "12" of 1 and 2', span: sum.span }],
      fix: { message: "set it before returning: yylval = Number(yytext);" },
    });
  }
}

/** The token, and the symbols that take its value over unchanged. */
function carriersOf(token: SymbolId, { rules }: Grammar): Set<SymbolId | undefined> {
  const passing = rules.filter(
    ({ action }) => !action || /^\{\s*\$\$\s*=\s*\$1\s*;?\s*\}$/.test(textOf(action.code)),
  );
  const carriers = new Set([token]);
  for (const symbol of carriers) {
    for (const { lhs, rhs } of passing) if (rhs[0] === symbol) carriers.add(lhs);
  }
  return carriers;
}

function findSum(
  { rules }: Grammar,
  carriers: Set<SymbolId | undefined>,
): SymbolReference | undefined {
  const operands = rules
    .flatMap(({ action }) => action?.references ?? [])
    .filter(
      ({ kind, position, symbol }) =>
        kind === "value" && position !== "result" && carriers.has(symbol),
    );
  return operands.find(({ span }, at) => {
    const next = operands[at + 1]?.span;
    return next && span.file.text.slice(span.end, next.start).trim() === "+";
  });
}
