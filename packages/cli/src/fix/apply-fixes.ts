import { analyze, hasSafeFix, type Diagnostic, type TextFile } from "@tsbison/compiler";
import { decode } from "../files/decode.ts";
import type { Target } from "../target.ts";
import { editBytes, type Edit } from "./edit-bytes.ts";

/** The contents of files, by their paths. */
export type Contents = ReadonlyMap<string, Buffer>;

export interface Mended {
  readonly contents: Contents;
  /** Each with its line in the file as it was. */
  readonly fixed: readonly Pick<Diagnostic, "file" | "line" | "message">[];
  /** What is still said of the files, which are then `sources`. */
  readonly left: readonly Diagnostic[];
  readonly sources: readonly TextFile[];
}

/** Mending one mistake often shows the next. Far more rounds than a file of C throughout needs. */
const MOST_ROUNDS = 200;

/** Applies safe fixes to those of a target's files that are in `paths`, in memory, until none is left. */
export function applyFixes(target: Target, paths: readonly string[], original: Contents): Mended {
  const fixed: Mended["fixed"][number][] = [];
  const applied: Edit[][] = [];
  const refused = new Set<string>();
  let state = examine(target, original);
  let isCareful = false;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const offered = state.left.filter((each) => isWanted(each, paths) && !refused.has(keyOf(each)));
    const batch = isCareful ? offered.slice(0, 1) : withoutOverlaps(offered);
    if (batch.length === 0) break;
    const contents = withEdits(state.contents, batch.flatMap(editsOf));
    const next = contents && examine(target, contents);
    // Files that had no error must have none after. One at a time finds the fix that is to blame.
    if (next && (!hasErrors(next.left) || hasErrors(state.left))) {
      for (const each of batch) {
        const { file, line } = each.written ?? each;
        const first = applied.reduceRight((later, edits) => lineBefore(edits, file, later), line);
        fixed.push({ file, line: first, message: each.message });
      }
      applied.push(batch.flatMap(editsOf));
      state = next;
    } else if (batch.length > 1) isCareful = true;
    else refused.add(keyOf(batch[0]));
  }
  fixed.sort((a, b) => paths.indexOf(a.file) - paths.indexOf(b.file) || a.line - b.line);
  return { ...state, fixed };
}

/** Where a line stood before a round of edits. */
function lineBefore(edits: readonly Edit[], file: string, line: number): number {
  const inOrder = edits.filter((edit) => edit.file === file).sort((a, b) => a.line - b.line);
  return inOrder.reduce((at, { line: first, endLine, text }) => {
    const gained = text.split("\n").length - 1 - (endLine - first);
    return at < first ? at : Math.max(first, at - gained);
  }, line);
}

function examine(target: Target, contents: Contents): Omit<Mended, "fixed"> {
  const [grammar, scanner] = [target.grammar, target.scanner].map((name) =>
    name === undefined ? undefined : { name, text: decode(contents.get(name)!) },
  );
  const { diagnostics } = analyze({ ...target, grammar, scanner, graph: false, xml: false });
  const sources = [grammar, scanner].filter((file) => file !== undefined);
  return { contents, left: diagnostics, sources };
}

/** A fix may also be of a flag, such as `-D`, which is in no file. */
function isWanted(diagnostic: Diagnostic, paths: readonly string[]): boolean {
  return hasSafeFix(diagnostic) && editsOf(diagnostic).every(({ file }) => paths.includes(file));
}

/** A warning that `-Werror` has made an error keeps its category. */
function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity, category }) => severity === "error" && !category);
}

function editsOf({ fix }: Diagnostic): Edit[] {
  return fix?.edits ?? [];
}

function keyOf({ code, fix }: Diagnostic): string {
  return JSON.stringify([code, fix]);
}

/** A fix that touches a line which another has taken waits for the next round. */
function withoutOverlaps(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const taken = new Set<string>();
  return diagnostics.filter((diagnostic) => {
    const lines = editsOf(diagnostic).flatMap(({ file, line, endLine }) =>
      Array.from({ length: endLine - line + 1 }, (_, at) => `${line + at} ${file}`),
    );
    if (lines.some((line) => taken.has(line))) return false;
    for (const line of lines) taken.add(line);
    return true;
  });
}

function withEdits(contents: Contents, edits: readonly Edit[]): Contents | undefined {
  const edited = new Map(contents);
  for (const path of new Set(edits.map(({ file }) => file))) {
    const bytes = editBytes(
      contents.get(path)!,
      edits.filter(({ file }) => file === path),
    );
    if (!bytes) return undefined;
    edited.set(path, bytes);
  }
  return edited;
}
