import type { GenerateOptions, TextFile } from "@tsbison/compiler";
import { isInputState, type InputState } from "../views/stepper/inputs.ts";

/** What the playground edits, and what a link carries. */
export interface Project extends InputState {
  readonly grammar?: TextFile;
  readonly scanner?: TextFile;
  /** The files that the actions import, named from the modules' folder. */
  readonly imported?: readonly TextFile[];
  readonly options?: Omit<GenerateOptions, "grammar" | "scanner">;
}

export interface Example {
  readonly name: string;
  readonly project: Project;
}

export type FileKind = "grammar" | "scanner";

/** An editor that the project has no file for is named after the other. */
export function fileOf(project: Project, kind: FileKind): TextFile {
  const stem = (project.grammar ?? project.scanner)?.name.replace(/\.\w+$/, "") ?? "untitled";
  return project[kind] ?? { name: `${stem}.${kind === "grammar" ? "y" : "l"}`, text: "" };
}

/** For what comes out of a link or the browser's storage. */
export function isProject(value: unknown): value is Project {
  if (typeof value !== "object" || value === null) return false;
  const { grammar, scanner, imported = [], options = {} } = value as Project;
  const isFile = (file?: TextFile): boolean =>
    typeof file?.name === "string" && typeof file.text === "string";
  return (
    [grammar, scanner].every((file) => file === undefined || isFile(file)) &&
    isInputState(value) &&
    typeof options === "object" &&
    Array.isArray(imported) &&
    imported.every(isFile)
  );
}
