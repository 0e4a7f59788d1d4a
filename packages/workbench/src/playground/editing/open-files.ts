import type { TextFile } from "@tsbison/compiler";
import { useRef } from "preact/hooks";
import { fileOf, type FileKind, type Project } from "../project.ts";

export interface OpenFile {
  /** Stays the same when the file is renamed. */
  readonly key: string;
  readonly kind: FileKind | "imported";
  readonly file: TextFile;
  readonly change: (changes: Partial<TextFile>) => void;
  /** Absent for the grammar and the scanner, which are emptied instead. */
  readonly remove?: () => void;
}

export interface OpenFiles {
  readonly grammar: OpenFile;
  readonly scanner: OpenFile;
  readonly imported: readonly OpenFile[];
  /** Gives the key of the new file. */
  readonly add: () => string;
}

export function useOpenFiles(
  project: Project,
  edit: (changes: Partial<Project>) => void,
): OpenFiles {
  const { imported = [] } = project;
  const keys = useRef(imported.map(({ name }) => `first ${name}`));
  const spec = (kind: FileKind): OpenFile => {
    const file = fileOf(project, kind);
    return {
      key: kind,
      kind,
      file,
      change: (changes) => edit({ [kind]: { ...file, ...changes } }),
    };
  };
  const module = (file: TextFile, at: number): OpenFile => ({
    key: keys.current[at],
    kind: "imported",
    file,
    change: (changes) => edit({ imported: imported.with(at, { ...file, ...changes }) }),
    remove: () => {
      keys.current.splice(at, 1);
      edit({ imported: imported.toSpliced(at, 1) });
    },
  });
  const add = (): string => {
    let name = "module.ts";
    for (let count = 2; imported.some((file) => file.name === name); count++)
      name = `module${count}.ts`;
    keys.current.push(`added ${Math.random()}`);
    edit({ imported: [...imported, { name, text: "" }] });
    return keys.current.at(-1)!;
  };
  return {
    grammar: spec("grammar"),
    scanner: spec("scanner"),
    imported: imported.map(module),
    add,
  };
}
