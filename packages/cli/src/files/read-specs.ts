import type { GenerateOptions, TextFile } from "@tsbison/compiler";
import { dirname, join, relative, resolve, sep } from "node:path";
import { findModuleFile } from "../run/find-module.ts";
import type { Target } from "../target.ts";
import { GENERATED_MODULE, RELATIVE_IMPORT } from "./imported-files.ts";
import { modulesFolderOf } from "./placement.ts";
import { readText } from "./read-text.ts";

/** The target as the library takes it, with its files read. */
export function readSpecs(target: Target): GenerateOptions {
  const { grammar, scanner, graph, xml, ...rest } = target;
  const folder = modulesFolderOf(target);
  const read = (path?: string): TextFile | undefined =>
    path === undefined ? undefined : redirectImports(readText(path), folder);
  return { ...rest, grammar: read(grammar), scanner: read(scanner), graph: !!graph, xml: !!xml };
}

export function sourcesOf({ grammar, scanner }: GenerateOptions): TextFile[] {
  return [grammar, scanner].filter((file) => file !== undefined);
}

/**
 * Code moves from its spec into the modules' folder. An import of a file beside the spec must
 * follow it there, unless it was written to work from that folder already.
 */
function redirectImports({ name, text }: TextFile, folder: string): TextFile {
  const home = dirname(name);
  if (resolve(home) === resolve(folder)) return { name, text };
  const redirect = (specifier: string): string => {
    const isGenerated = GENERATED_MODULE.test(specifier);
    if (isGenerated || findModuleFile(join(folder, specifier))) return specifier;
    if (!findModuleFile(join(home, specifier))) return specifier;
    return importPath(folder, join(home, specifier));
  };
  return { name, text: text.replace(RELATIVE_IMPORT, redirect) };
}

function importPath(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}
