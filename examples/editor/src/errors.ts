import { linter, type Diagnostic } from "@codemirror/lint";
import { documentOf } from "./document.js";
import type { Problem } from "./generated/turtle.editor.js";

/** Each repair is a quick fix. */
function diagnosticOf({ message, location, repairs = [] }: Problem): Diagnostic {
  const actions: Diagnostic["actions"] = repairs.slice(0, 3).map(({ description, edits }) => ({
    name: description,
    apply(view, from) {
      // The text before the error may have changed since it was found.
      const shift = from - location.start;
      const changes = edits.map(({ start, end, text }) => ({
        from: start + shift,
        to: end + shift,
        insert: text,
      }));
      view.dispatch({ changes });
      view.focus();
    },
  }));
  return { from: location.start, to: location.end, severity: "error", message, actions };
}

export const errors = linter(({ state }) => documentOf(state).errors.map(diagnosticOf), {
  delay: 200,
});
