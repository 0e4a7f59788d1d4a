import type { Details, DiagnosticCode, Diagnostics, Span } from "@tsbison/core";
import type { SymbolTable } from "./declarations/symbol-table.ts";
import type { Types } from "./declarations/types.ts";
import type { GrammarSettings } from "./model.ts";
import { warnOfBisonError } from "./warnings.ts";

/** What the steps between the syntax tree and the numbered grammar share. */
export interface Reading {
  readonly symbols: SymbolTable;
  readonly types: Types;
  readonly settings: GrammarSettings;
  readonly hasActions: boolean;
  readonly diagnostics: Diagnostics;
}

/** An error, unless the actions are dropped: nothing that is generated then depends on it. */
export function reportInAction(
  { hasActions, diagnostics }: Reading,
  code: DiagnosticCode,
  span: Span,
  message: string,
  details?: Details,
): void {
  if (hasActions) diagnostics.error(code, span, message, details);
  else warnOfBisonError(diagnostics, span, message, details);
}
