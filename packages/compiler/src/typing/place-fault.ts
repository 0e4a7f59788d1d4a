// Takes TypeScript's errors from the generated modules back to the .y and .l files.
import type { EmittedModule } from "@tsbison/codegen";
import { spanOf, wordLength, type SourceFile, type Span } from "@tsbison/core";
import type { Analysis } from "../analyze.ts";
import type { Diagnostic, TextFile } from "../api.ts";
import { byPlaceIn, publishDiagnostic } from "../diagnostics/publish.ts";
import { reword, type TypeFault } from "./reword.ts";

/** Nothing for a fault in text of tsbison's own. */
export function faultInModule(
  fault: TypeFault,
  { origins, text }: EmittedModule,
  offset: number,
  analysis: Pick<Analysis, "grammar" | "code">,
): Diagnostic | undefined {
  const index = origins.findLastIndex((each) => each.offset <= offset);
  const { span, isVerbatim, offset: start } = origins[index];
  if (!span) return undefined;
  const origin = isVerbatim
    ? { span: wordAt(span.file, span.start + offset - start) }
    : { span, generated: text.slice(start, origins[index + 1]?.offset) };
  return publishDiagnostic(reword(fault, { ...origin, use: span.use }, analysis));
}

export function wordAt(file: SourceFile, start: number): Span {
  return spanOf(file, start, start + wordLength(file.text.slice(start)));
}

export function faultAsItIs({ message, details }: TypeFault, span: Span): Diagnostic {
  const notes = details.map((detail) => ({ message: detail }));
  return publishDiagnostic({ severity: "error", code: "type-error", message, span, notes });
}

/** The specs first, and each error once, though its text may be copied to several places. */
export function faultsInOrder(
  diagnostics: readonly Diagnostic[],
  specs: readonly TextFile[],
): Diagnostic[] {
  const files = [...specs.map(({ name }) => name), ...diagnostics.map(({ file }) => file)];
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].sort(byPlaceIn(files));
}
