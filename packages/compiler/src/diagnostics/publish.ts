import { positionAt, type Diagnostic as Finding, type Span } from "@tsbison/core";
import type { Diagnostic, Place } from "../api.ts";
import type { WarningPolicy } from "./warning-policy.ts";

/** Turns spans into lines and columns, which leaves plain data that JSON can carry. */
export function publishDiagnostic(finding: Finding): Diagnostic {
  const { severity, message, category, notes = [], fix } = finding;
  const edits = (fix?.edits ?? []).map(({ span, text }) => ({ ...placeOf(span), text }));
  return {
    ...placeOf(finding.span),
    severity,
    message,
    ...(category && { category }),
    notes: notes.map(({ message, span }) => ({ message, ...(span && placeOf(span)) })),
    ...(fix && { fix: { message: fix.message, edits } }),
  };
}

/** Applies `-Werror`, drops repeats, and puts the rest in the order of the files' text. */
export function publishAll(
  findings: readonly Finding[],
  policy: WarningPolicy,
  fileNames: readonly string[],
): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of findings.map(publishDiagnostic)) {
    if (diagnostic.category && policy.isError(diagnostic.category)) diagnostic.severity = "error";
    distinct.set(JSON.stringify(diagnostic), diagnostic);
  }
  const rank = ({ file }: Place): number => fileNames.indexOf(file);
  return [...distinct.values()].sort(
    (a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column,
  );
}

function placeOf({ file, start, end }: Span): Place {
  const last = positionAt(file, end);
  return {
    file: file.name,
    ...positionAt(file, start),
    endLine: last.line,
    endColumn: last.column,
  };
}
