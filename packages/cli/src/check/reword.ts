// Puts TypeScript's errors in the words of the grammar.
import type { Analysis } from "@tsbison/compiler";
import { textOf, type Diagnostic, type Note, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { TscError } from "./tsc.ts";

export function reword(error: TscError, span: Span, { grammar }: Analysis): Diagnostic {
  const details = error.details.map((message) => ({ message }));
  const notes = [...details, ...(grammar ? declarationBehind(span, grammar) : [])];
  return { severity: "error", message: error.message, span, notes };
}

/** Where a `$n` at the error got its type. */
function declarationBehind(span: Span, { file, rules, symbols }: Grammar): Note[] {
  if (span.file !== file) return [];
  const reference = rules
    .flatMap(({ action }) => action?.references ?? [])
    .find((each) => each.span.start === span.start && each.kind === "value" && !each.explicitType);
  const symbol = reference?.symbol === undefined ? undefined : symbols[reference.symbol];
  if (!reference || !symbol?.valueType) return [];
  const message = `${textOf(reference.span)} is the value of ${symbol.name}, which has this type`;
  return [{ message, span: symbol.valueType.type }];
}
