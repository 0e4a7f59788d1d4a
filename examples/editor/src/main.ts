import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { foldGutter } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { completion } from "./completion.js";
import { documentField, documentOf } from "./document.js";
import { errors } from "./errors.js";
import { folding } from "./folding.js";
import { format } from "./format.js";
import { highlighting } from "./highlighting.js";
import sample from "../sample.turtle";

function formatAll(view: EditorView): boolean {
  const { state } = view;
  const insert = format(documentOf(state));
  const anchor = Math.min(state.selection.main.head, insert.length);
  view.dispatch({ changes: { from: 0, to: state.doc.length, insert }, selection: { anchor } });
  view.focus();
  return true;
}

const formatButton = document.querySelector("button")!;

const view = new EditorView({
  doc: sample,
  parent: document.querySelector("main")!,
  extensions: [
    [documentField, highlighting, folding, errors, completion],
    [lineNumbers(), foldGutter(), lintGutter(), history()],
    keymap.of([
      { key: "Shift-Alt-f", run: formatAll },
      ...defaultKeymap,
      ...historyKeymap,
      ...lintKeymap,
    ]),
    EditorView.contentAttributes.of({ "aria-label": "Program" }),
    EditorView.updateListener.of(({ state }) => {
      formatButton.disabled = documentOf(state).errors.length > 0;
    }),
  ],
});

formatButton.addEventListener("click", () => formatAll(view));
