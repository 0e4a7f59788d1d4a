// Puts TypeScript's errors in the words of the .y and .l files.
import { textOf, type Diagnostic, type Note, type Span } from "@tsbison/core";
import type { GrammarSymbol } from "@tsbison/grammar";
import type { Analysis } from "../analyze.ts";

export interface TypeFault {
  readonly code: number;
  readonly message: string;
  /** The indented lines that say why. */
  readonly details: readonly string[];
}

/** `generated` is what stands for the span in the module, where that is not a copy. */
export function reword(
  { message, details }: TypeFault,
  { span, generated }: { span: Span; generated?: string },
  analysis: Analysis,
): Diagnostic {
  const inOwnWords = (text: string): string =>
    (generated ? text.replaceAll(`'${generated}`, () => `'${textOf(span)}`) : text)
      .replace(/'yy\.(?=\w)/g, "'")
      .replace(RETURNED_TYPE, "A value of type $1 is no token: return a number or a string.");
  const notes = [
    ...details.map((detail) => ({ message: inOwnWords(detail) })),
    ...symbolsBehind(span, analysis).flatMap((symbol) => noteOnType(symbol, span)),
  ];
  return { severity: "error", code: "type-error", message: inOwnWords(message), span, notes };
}

const RETURNED_TYPE =
  /^Argument of type ('.*') is not assignable to .* 'string \| number \| void \| undefined'\.$/;

function noteOnType({ identifier, name, valueType }: GrammarSymbol, use: Span): Note[] {
  const message = `${textOf(use)} is the value of ${identifier ?? name}, which has this type`;
  return valueType ? [{ message, span: valueType.type }] : [];
}

/** The symbols whose value the `$n` or `yylval` at an error is. */
function symbolsBehind(span: Span, { grammar, code }: Analysis): GrammarSymbol[] {
  if (!grammar) return [];
  const isHere = (use: { span: Span }): boolean =>
    use.span.file === span.file && use.span.start === span.start;
  if (textOf(span) === "yylval") {
    const use = [...code.scannerUses, ...code.grammarUses].find(isHere);
    const returned = use?.nextReturns.flatMap(({ values }) => values) ?? [];
    const names = returned.map((value) => ("name" in value ? value.name : ""));
    return grammar.symbols.filter(({ identifier }) => identifier && names.includes(identifier));
  }
  const reference = grammar.rules.flatMap(({ action }) => action?.references ?? []).find(isHere);
  const isTyped = reference?.kind === "value" && !reference.explicitType;
  return isTyped && reference.symbol !== undefined ? [grammar.symbols[reference.symbol]] : [];
}
