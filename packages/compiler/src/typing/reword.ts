// Puts TypeScript's errors in the words of the .y and .l files.
import { textOf, type Diagnostic, type Note, type Span } from "@tsbison/core";
import { asWritten, symbolAt, type GrammarSymbol, type SymbolId } from "@tsbison/grammar";
import type { Analysis } from "../analyze.ts";

export interface TypeFault {
  readonly code: number;
  readonly message: string;
  /** The indented lines that say why. */
  readonly details: readonly string[];
}

/**
 * `generated` is what stands for the span in the module, where that is not a copy. `use` is
 * the use of a `%rule` for which it was written.
 */
export function reword(
  { message, details }: TypeFault,
  { span, generated, use }: { span: Span; generated?: string; use?: SymbolId },
  analysis: Pick<Analysis, "grammar" | "code">,
): Diagnostic {
  const inOwnWords = (text: string): string =>
    (generated ? text.replaceAll(`'${generated}`, () => `'${textOf(span)}`) : text)
      .replace(/'yy\.(?=\w)/g, "'")
      .replace(RETURNED_TYPE, "A value of type $1 is no token: return a number or a string.");
  const notes = [
    ...details.map((detail) => ({ message: inOwnWords(detail) })),
    ...symbolsBehind(span, use, analysis).flatMap((symbol) => noteOnType(symbol, span)),
    ...(use === undefined ? [] : [noteOnUse(symbolAt(analysis.grammar!, use))]),
  ];
  return { severity: "error", code: "type-error", message: inOwnWords(message), span, notes };
}

const RETURNED_TYPE =
  /^Argument of type ('.*') is not assignable to .* 'string \| number \| void \| undefined'\.$/;

function noteOnType(symbol: GrammarSymbol, use: Span): Note[] {
  const { identifier, name, valueType, form } = symbol;
  const owner = `${textOf(use)} is the value of ${identifier ?? name}`;
  if (valueType) return [{ message: `${owner}, which has this type`, span: valueType.type }];
  if (!symbol.isInferred || form) return [];
  const message = `${owner}, whose type comes from its alternatives with no action; %type gives it another`;
  return [{ message, span: symbol.span }];
}

function noteOnUse({ name, span }: GrammarSymbol): Note {
  return { message: `this is for the use ${name}`, span };
}

/** The symbols whose value the `$n` or `yylval` at an error is. */
function symbolsBehind(
  span: Span,
  use: SymbolId | undefined,
  { grammar, code }: Pick<Analysis, "grammar" | "code">,
): GrammarSymbol[] {
  if (!grammar) return [];
  const isHere = (use: { span: Span }): boolean =>
    use.span.file === span.file && use.span.start === span.start;
  if (textOf(span) === "yylval") {
    const name = [...code.scannerUses, ...code.grammarUses].find(isHere);
    const returned = name?.nextReturns.flatMap(({ values }) => values) ?? [];
    const names = returned.map((value) => ("name" in value ? value.name : ""));
    return grammar.symbols.filter(({ identifier }) => identifier && names.includes(identifier));
  }
  const { rules, symbols } = asWritten(grammar);
  const reference = rules
    .filter(({ lhs }) => (use === undefined ? !symbols[lhs].form?.parameters.length : lhs === use))
    .flatMap(({ action }) => action?.references ?? [])
    .find(isHere);
  const isTyped = reference?.kind === "value" && !reference.explicitType;
  return isTyped && reference.symbol !== undefined ? [symbols[reference.symbol]] : [];
}
