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

export function titleOf({ grammar, scanner }: Project): string {
  return [grammar, scanner].flatMap((file) => file?.name ?? []).join(", ") || "no files";
}

const EXTENSIONS = {
  grammar: /\.(?:yy?|ypp)$/i,
  scanner: /\.(?:ll?|lex|flex)$/i,
  imported: /\.(?:[cm]?[jt]s|json)$/,
};

export const GENERATED_NAME = /\.(?:tokens|scanner|parser)\.(?:d\.)?[jt]s$/;

/** Anything else is an input. */
export function kindOfName(name: string): FileKind | "imported" | undefined {
  return (["grammar", "scanner", "imported"] as const).find((kind) => EXTENSIONS[kind].test(name));
}

/** What is wrong with a new name for a file, if anything. */
export function faultOfName(
  project: Project,
  kind: FileKind | "imported",
  name: string,
): string | undefined {
  const ending = { grammar: ".y", scanner: ".l", imported: ".ts, .js or .json" }[kind];
  if (kindOfName(name) !== kind || /(?:^|\/)\.\w+$/.test(name))
    return `Give a name that ends in ${ending}.`;
  const forbidden =
    kind === "imported" ? /[\p{Cc}\\:*?"<>|]|^\/|\/\/|(?:^|\/)\.\//u : /[\p{Cc}\\/:*?"<>|]/u;
  if (forbidden.test(name)) return "A file cannot have that name.";
  if (project.imported?.some((file) => file.name === name)) return `There is already a ${name}.`;
  return GENERATED_NAME.test(name) ? "That is the name of a generated module." : undefined;
}

export const NEW_PROJECT: Project = {
  grammar: {
    name: "untitled.y",
    text: "%token WORD\n\n%%\n\nwords\n  : %empty\n  | words WORD\n  ;\n",
  },
  scanner: { name: "untitled.l", text: "%%\n\n[a-z]+    return WORD;\n[ \\t\\n]+  ;\n" },
};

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
