// A bundler's `import "./calc.jison"`: the file is translated in memory, and compiled as any pair is.
import { compile, publishAll, type Module } from "@tsbison/compiler";
import { Diagnostics, normalizeSource } from "@tsbison/core";
import { dirname, join } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { isFile } from "../files/is-file.ts";
import { readText } from "../files/read-text.ts";

export const JISON_ENDING = ".jison";

export function isJison(path: string): boolean {
  return path.toLowerCase().endsWith(JISON_ENDING);
}

/** The grammar, and the lexer of the same stem if there is one. */
export function jisonFilesOf(path: string): string[] {
  const lexer = `${path}lex`;
  return isFile(lexer) ? [path, lexer] : [path];
}

export interface CompiledModules extends Pick<
  CompiledTarget,
  "ok" | "diagnostics" | "sources" | "folder"
> {
  /** For a Jison grammar, the last has Jison's interface, and its kind is `compat`. */
  readonly modules: readonly Module[];
}

export async function compileJison(path: string): Promise<CompiledModules> {
  const { translateJison } = await import("@tsbison/import/jison");
  const folder = dirname(path);
  const files = jisonFilesOf(path).map((name) => normalizeSource(readText(name)));
  const found = new Diagnostics();
  const written = translateJison(files, found, { isForPeople: false }).map(({ name, text }) => {
    return { name: join(folder, name), text };
  });
  const diagnostics = publishAll(found.list, {});
  if (found.errorCount > 0) return { ok: false, diagnostics, sources: files, folder, modules: [] };

  const [grammar, scanner, compat] = [".y", ".l", ".ts"].map((end) =>
    written.find(({ name }) => name.endsWith(end)),
  );
  // Warnings would point into files that no one sees.
  const compiled = compile({ grammar, scanner, warnings: ["none"] });
  const map = (): ReturnType<Module["map"]> => ({
    version: 3,
    names: [],
    sources: [],
    mappings: [],
  });
  return {
    ok: compiled.ok,
    diagnostics: [...diagnostics, ...compiled.diagnostics],
    sources: [...files, ...written],
    folder,
    modules: [...compiled.modules, { ...compat!, kind: "compat" as Module["kind"], map }],
  };
}
