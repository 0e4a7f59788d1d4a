import { StateField, type EditorState } from "@codemirror/state";
import { createDocument, type Document } from "./generated/turtle.editor.js";

/** Keeps a document in step with the editor's text. */
export const documentField = StateField.define<Document>({
  create: (state) => createDocument(state.doc.toString()),
  update(document, { changes }) {
    // The changes come from left to right, so each starts where it does in the new text.
    changes.iterChanges((fromA, toA, fromB, _toB, inserted) => {
      document = document.edit(fromB, fromB + toA - fromA, inserted.toString());
    });
    return document;
  },
});

export function documentOf(state: EditorState): Document {
  return state.field(documentField);
}
