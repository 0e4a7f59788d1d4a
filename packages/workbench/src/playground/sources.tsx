import { indentWithTab } from "@codemirror/commands";
import { EditorView, highlightActiveLine, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic, Place } from "@tsbison/compiler";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Panel } from "../ui/controls.tsx";
import { classes } from "../ui/text.ts";
import { Editor } from "./editor.tsx";
import { languages } from "./languages.ts";
import { markDiagnostics, rangeOf } from "./marks.ts";
import { Problems } from "./problems.tsx";
import { fileOf, type FileKind, type Project } from "./project.ts";
import type { Built } from "./use-build.ts";

const KINDS = ["grammar", "scanner"] as const;
const WHEN_EMPTY = {
  grammar: "No grammar: the scanner runs alone.",
  scanner: "No scanner: the input is typed as token names.",
};

interface Props {
  readonly project: Project;
  readonly built?: Built;
  readonly isBuilding: boolean;
  readonly edit: (changes: Partial<Project>) => void;
}

/** The two editors, and the diagnostics of both. */
export function Sources({ project, built, isBuilding, edit }: Props): VNode {
  const views = useMemo(() => new Map<string, EditorView>(), []);
  useEffect(() => {
    if (!built || isBuilding) return;
    for (const [name, view] of views)
      markDiagnostics(
        view,
        built.diagnostics.filter(({ file }) => file === name),
      );
  }, [built]);

  const show = (place: Place): void => {
    const view = views.get(place.file);
    if (!view) return;
    const { from, to } = rangeOf(view, place);
    view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    view.focus();
  };
  const applyFix = ({ fix }: Diagnostic): void => {
    for (const [name, view] of views) {
      const edits = fix?.edits.filter(({ file }) => file === name) ?? [];
      view.dispatch({
        changes: edits.map((each) => ({ ...rangeOf(view, each), insert: each.text })),
      });
    }
  };
  const editorOf = (kind: FileKind): VNode => {
    const { name, text } = fileOf(project, kind);
    const onChange = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) edit({ [kind]: { name, text: state.doc.toString() } });
    });
    const extensions = [
      languages[kind],
      onChange,
      keymap.of([indentWithTab]),
      highlightActiveLine(),
      placeholder(WHEN_EMPTY[kind]),
    ];
    return (
      <div class={classes("source", kind, !project[kind] && "absent")}>
        <Panel area="file" title={<code>{name}</code>} note={kind}>
          <Editor
            label={`The ${kind}`}
            text={text}
            extensions={extensions}
            onView={(view) => views.set(name, view)}
          />
        </Panel>
      </div>
    );
  };
  return (
    <aside class="sources">
      {KINDS.map(editorOf)}
      <Problems built={built} isBuilding={isBuilding} onShow={show} onFix={applyFix} />
    </aside>
  );
}
