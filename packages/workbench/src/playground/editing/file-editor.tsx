import { javascript } from "@codemirror/lang-javascript";
import { EditorView, highlightActiveLine, placeholder } from "@codemirror/view";
import type { TextFile } from "@tsbison/compiler";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FileKind } from "../project.ts";
import { Editor } from "./editor.tsx";
import { tabKeys, type Editors } from "./editors.ts";
import { languages } from "./languages.ts";

const WHEN_EMPTY = {
  grammar: "No grammar: the scanner runs alone.",
  scanner: "No scanner: the input is typed as token names.",
  imported: "Import this file from the grammar or the scanner.",
};

interface Props {
  readonly kind: FileKind | "imported";
  readonly file: TextFile;
  readonly editors: Editors;
  readonly isHidden: boolean;
  readonly onText: (text: string) => void;
}

/** A hidden editor stays, and so keeps its place and what it can undo. */
export function FileEditor({ kind, file, editors, isHidden, onText }: Props): VNode {
  const view = useRef<EditorView | undefined>(undefined);
  const listener = useRef(onText);
  listener.current = onText;
  useLayoutEffect(() => {
    editors.views.set(file.name, view.current!);
    return () =>
      void (editors.views.get(file.name) === view.current && editors.views.delete(file.name));
  }, [file.name]);
  const onChange = EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged) return;
    editors.noteChange();
    listener.current(state.doc.toString());
  });
  const language = kind === "imported" ? javascript({ typescript: true }) : languages[kind];
  return (
    <div class="file-editor" hidden={isHidden}>
      <Editor
        label={kind === "imported" ? "An imported file" : `The ${kind}`}
        text={file.text}
        extensions={[
          language,
          onChange,
          tabKeys,
          highlightActiveLine(),
          placeholder(WHEN_EMPTY[kind]),
        ]}
        onView={(each) => (view.current = each)}
      />
    </div>
  );
}
