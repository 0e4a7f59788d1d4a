import { lineText, offsetAt, type SourceFile } from "@tsbison/core";
import type { Place } from "../api.ts";

type Edit = Place & { readonly text: string };

export interface ChangedLine {
  readonly line: number;
  readonly text: string;
  /** The offset in it of the first change. */
  readonly changedAt: number;
}

/** The lines that a fix writes into one file. */
export function previewEdits(file: SourceFile, edits: readonly Edit[]): ChangedLine[] {
  const runs: Edit[][] = [];
  for (const edit of [...edits].sort((a, b) => a.line - b.line || a.column - b.column)) {
    const run = runs.at(-1);
    if (run && edit.line <= run.at(-1)!.endLine) run.push(edit);
    else runs.push([edit]);
  }
  return runs.flatMap((run) => previewRun(file, run));
}

/** `run` holds edits that share lines. */
function previewRun(file: SourceFile, run: readonly Edit[]): ChangedLine[] {
  const [first] = run;
  const lastLine = run.at(-1)!.endLine;
  const start = offsetAt(file, { line: first.line, column: 1 });
  const end = offsetAt(file, { line: lastLine, column: lineText(file, lastLine).length + 1 });
  let after = "";
  let copied = start;
  for (const edit of run) {
    after += file.text.slice(copied, offsetAt(file, edit)) + edit.text;
    copied = offsetAt(file, { line: edit.endLine, column: edit.endColumn });
  }
  after += file.text.slice(copied, end);
  const before = new Set(file.text.slice(start, end).split("\n"));
  return after
    .split("\n")
    .map((text, i) => ({ line: first.line + i, text, changedAt: i ? 0 : first.column - 1 }))
    .filter(({ text }) => text.trim() !== "" && !before.has(text));
}
