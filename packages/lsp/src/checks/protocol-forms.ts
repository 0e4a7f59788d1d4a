// Our diagnostics and their fixes, as the protocol has them.
import { hasSafeFix, type Diagnostic, type Place } from "@tsbison/compiler";
import * as lsp from "vscode-languageserver";

export function rangeOf({ line, column, endLine, endColumn }: Place): lsp.Range {
  return lsp.Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
}

/** Where the text stands, whatever a `#line` calls it. */
export function placeOf(diagnostic: Diagnostic): Place {
  return diagnostic.written ?? diagnostic;
}

export function toProtocol(
  diagnostic: Diagnostic,
  uriOf: (path: string) => string | undefined,
): lsp.Diagnostic {
  const { severity, code, category, message, notes, fix } = diagnostic;
  const related: lsp.DiagnosticRelatedInformation[] = [];
  const lines = [category ? `${message} [-W${category}]` : message];
  for (const note of notes) {
    const place = note.written ?? (note.file === undefined ? undefined : (note as Place));
    const uri = place && uriOf(place.file);
    if (uri) related.push({ location: { uri, range: rangeOf(place) }, message: note.message });
    else lines.push(note.message);
  }
  return {
    range: rangeOf(placeOf(diagnostic)),
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: code === "type-error" ? "typescript" : "tsbison",
    message: [...lines, ...(fix ? [`fix: ${fix.message}`] : [])].join("\n"),
    ...(related.length > 0 && { relatedInformation: related }),
  };
}

export interface FileEdit {
  readonly path: string;
  readonly range: lsp.Range;
  readonly text: string;
}

export function fixOf(
  diagnostic: Diagnostic,
): { title: string; isPreferred: boolean; edits: FileEdit[] } | undefined {
  const { fix } = diagnostic;
  if (!fix?.edits.length) return undefined;
  const edits = fix.edits.map((edit) => ({
    path: edit.file,
    range: rangeOf(edit),
    text: edit.text,
  }));
  return { title: fix.message.split("\n")[0], isPreferred: hasSafeFix(diagnostic), edits };
}

export function overlaps(a: lsp.Range, b: lsp.Range): boolean {
  const isBefore = (first: lsp.Position, second: lsp.Position): boolean =>
    first.line < second.line || (first.line === second.line && first.character < second.character);
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}
