import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Place } from "@tsbison/compiler";

export function rangeOf(
  { state: { doc } }: EditorView,
  place: Place,
): { from: number; to: number } {
  const offset = (line: number, column: number): number =>
    line > doc.lines
      ? doc.length
      : Math.min(doc.line(Math.max(1, line)).from + column - 1, doc.length);
  const from = offset(place.line, place.column);
  return { from, to: Math.max(from, offset(place.endLine, place.endColumn)) };
}

export function markDiagnostics(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  const marks = diagnostics.map((diagnostic) => {
    const { severity, message, fix } = diagnostic;
    return {
      ...rangeOf(view, diagnostic.written ?? diagnostic),
      severity,
      message: fix ? `${message}\nFix: ${fix.message}` : message,
    };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}
