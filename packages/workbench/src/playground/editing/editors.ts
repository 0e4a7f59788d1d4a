import { indentLess, indentMore, isolateHistory, redo, undo } from "@codemirror/commands";
import { EditorView, keymap, type Command } from "@codemirror/view";
import type { Diagnostic, Place } from "@tsbison/compiler";
import { markDiagnostics, rangeOf } from "./marks.ts";

/** In a scanner a tab parts a pattern from its action, and a line that is indented is no rule. */
const tabAtCursor: Command = (view) => {
  const { doc, selection } = view.state;
  if (selection.ranges.some(({ from, to }) => doc.lineAt(from).to < to)) return indentMore(view);
  view.dispatch(view.state.replaceSelection("\t"), { scrollIntoView: true, userEvent: "input" });
  return true;
};

export const tabKeys = keymap.of([{ key: "Tab", run: tabAtCursor, shift: indentLess }]);

/** The open editors, by the names of their files. */
export class Editors {
  readonly views = new Map<string, EditorView>();
  /** Brings an editor out from behind another. */
  onShow: (name: string) => void = () => {};
  /** The editors that each fix has changed, for the fixes made since the last typing. */
  private fixes: EditorView[][] = [];
  private undoneFixes: EditorView[][] = [];
  private isFixing = false;

  mark(diagnostics: readonly Diagnostic[]): void {
    for (const [name, view] of this.views) {
      markDiagnostics(
        view,
        diagnostics.filter((each) => (each.written ?? each).file === name),
      );
    }
  }

  show(place: Place): void {
    const view = this.views.get(place.file);
    if (!view) return;
    const { from, to } = rangeOf(view, place);
    view.dispatch({ selection: { anchor: from, head: to } });
    this.focus(view);
  }

  showLine(file: string, line: number): void {
    const doc = this.views.get(file)?.state.doc;
    const endColumn = doc && line <= doc.lines ? doc.line(line).length + 1 : 1;
    this.show({ file, line, column: 1, endLine: line, endColumn });
  }

  applyFix({ fix }: Diagnostic): void {
    const changed = [...this.views].flatMap(([name, view]) => {
      const edits = fix?.edits.filter(({ file }) => file === name) ?? [];
      if (edits.length === 0) return [];
      const changes = edits.map((each) => ({ ...rangeOf(view, each), insert: each.text }));
      const anchor = Math.min(...changes.map(({ from }) => from));
      this.fixing(() =>
        view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of("full") }),
      );
      return view;
    });
    if (changed.length === 0) return;
    this.fixes.push(changed);
    this.undoneFixes = [];
    this.focus(changed[0]);
  }

  noteChange(): void {
    if (!this.isFixing) [this.fixes, this.undoneFixes] = [[], []];
  }

  /** Undoes or redoes a fix as a whole, whichever editor has the keys. */
  readonly onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
    if ((event.target as Element).matches("textarea, input[type=search], input[type=text]")) return;
    const isUndo = key === "z" && !event.shiftKey;
    const views = (isUndo ? this.fixes : this.undoneFixes).pop();
    if (!views) return;
    event.preventDefault();
    event.stopPropagation();
    this.fixing(() => views.forEach(isUndo ? undo : redo));
    (isUndo ? this.undoneFixes : this.fixes).push(views);
    this.focus(views[0]);
  };

  private fixing(change: () => void): void {
    this.isFixing = true;
    change();
    this.isFixing = false;
  }

  private focus(view: EditorView): void {
    for (const [name, each] of this.views) if (each === view) this.onShow(name);
    const focus = (): void => {
      view.dispatch({
        effects: EditorView.scrollIntoView(view.state.selection.main, { y: "center" }),
      });
      view.focus();
    };
    // One that is hidden can take the keys only once it is drawn.
    if (view.dom.offsetParent) focus();
    else requestAnimationFrame(focus);
  }
}
