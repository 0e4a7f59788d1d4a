import {
  positionAt,
  presumedPositionAt,
  type Diagnostic as Finding,
  type Edit,
  type Span,
} from "@tsbison/core";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import type { Diagnostic, GenerateOptions, Place } from "../api.ts";
import { warningCategories } from "./categories.ts";
import { FIXES } from "./fixes.ts";
import { readWarningPolicy, type WarningPolicy } from "./warning-policy.ts";

/** Turns spans into lines and columns, which leaves plain data that JSON can carry. */
export function publishDiagnostic(finding: Finding): Diagnostic {
  const { severity, code, message, category, notes = [], fix } = finding;
  const tried = FIXES.has(code) ? (fix?.edits ?? []) : [];
  const edits = joinInsertions(tried).map(({ span, text }) => ({ ...placeOf(span), text }));
  return {
    ...reportedPlaceOf(finding.span),
    severity,
    code,
    message,
    ...(category && { category }),
    notes: notes.map(({ message, span }) => ({ message, ...(span && reportedPlaceOf(span)) })),
    ...(fix && { fix: { message: fix.message, edits } }),
  };
}

/** Two insertions at one place would come out in an order that depends on who applies them. */
function joinInsertions(edits: readonly Edit[]): Edit[] {
  const joined = new Map<string, Edit>();
  for (const { span, text } of edits) {
    const place = `${span.file.name} ${span.start} ${span.end}`;
    const before = span.start === span.end ? (joined.get(place)?.text ?? "") : "";
    joined.set(place, { span, text: before + text });
  }
  return [...joined.values()];
}

export function policyOf({ warnings = [] }: GenerateOptions): WarningPolicy {
  return readWarningPolicy(warnings, warningCategories);
}

/** Applies `-Werror` and `%option nowarn`, drops repeats, and sorts the rest by their place. */
export function publishAll(
  findings: readonly Finding[],
  options: GenerateOptions,
  spec?: ScannerSpec,
): Diagnostic[] {
  const policy = policyOf(options);
  const distinct = new Map<string, Diagnostic>();
  for (const finding of findings) {
    if (finding.category && finding.span.file === spec?.file && !spec.settings.warn) continue;
    const diagnostic = publishDiagnostic(finding);
    if (diagnostic.category && policy.isError(diagnostic.category)) diagnostic.severity = "error";
    distinct.set(JSON.stringify(diagnostic), diagnostic);
  }
  const files = [options.grammar?.name, options.scanner?.name];
  return [...distinct.values()].sort(byPlaceIn(files));
}

/** Orders diagnostics as their text stands in these files. */
export function byPlaceIn(
  files: readonly (string | undefined)[],
): (first: Diagnostic, second: Diagnostic) => number {
  return (first, second) => {
    const [a, b] = [first.written ?? first, second.written ?? second];
    return files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column;
  };
}

function reportedPlaceOf(span: Span): Place & { written?: Place } {
  const written = placeOf(span);
  const { file, line } = presumedPositionAt(span.file, span.start);
  if (file === written.file && line === written.line) return written;
  return { ...written, file, line, endLine: line + written.endLine - written.line, written };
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
