import type { GenerateOptions, TextFile } from "@tsbison/compiler";
import { basename, join, parse, relative, resolve, sep } from "node:path";
import { FileError } from "../failure.ts";
import { findModuleFile } from "../run/find-module.ts";
import type { Target } from "../target.ts";
import { GENERATED_MODULE, RELATIVE_IMPORT } from "./imported-files.ts";
import { homeOf, modulesFolderOf } from "./placement.ts";
import { readText } from "./read-text.ts";
import { realPathOf } from "./real-path.ts";

/** The target as the library takes it, with its files read, for modules that go into `folder`. */
export function readSpecs(target: Target, folder = modulesFolderOf(target)): GenerateOptions {
  const { grammar, scanner, graph, xml, ...rest } = target;
  const read = (path?: string): TextFile | undefined =>
    path === undefined ? undefined : readSpec(path, target, folder);
  const options = { ...rest, grammar: read(grammar), scanner: read(scanner) };
  return { ...options, ...withoutBackslash(target), graph: !!graph, xml: !!xml };
}

export function readSpec(path: string, { texts }: Target, folder: string): TextFile {
  return redirectImports(texts?.get(path) ?? readText(path), homeOf(path), folder);
}

/** The library takes `\` for a slash, and Node cannot import a name that holds one. */
function withoutBackslash({ grammar, output, filePrefix }: Target): { filePrefix?: string } {
  if (sep !== "/" || grammar === undefined) return {};
  const named = output ?? filePrefix;
  if (named !== undefined && basename(named).includes("\\")) {
    throw new FileError(named, "a module's name cannot hold a \\", "part folders with /");
  }
  const { dir, name } = parse(grammar);
  const isRenamed = named === undefined && name.includes("\\");
  return isRenamed ? { filePrefix: join(dir, name.replaceAll("\\", "_")) } : {};
}

export function sourcesOf({ grammar, scanner }: GenerateOptions): TextFile[] {
  return [grammar, scanner].filter((file) => file !== undefined);
}

/**
 * Code moves from its spec into the modules' folder. An import of a file beside the spec must
 * follow it there, unless it was written to work from that folder already.
 */
function redirectImports({ name, text }: TextFile, specFolder: string, modules: string): TextFile {
  if (resolve(specFolder) === resolve(modules)) return { name, text };
  // Node follows the links to a module before it follows the module's imports.
  const [home, folder] = [realPathOf(specFolder), realPathOf(modules)];
  const redirect = (specifier: string): string => {
    const isGenerated = GENERATED_MODULE.test(specifier);
    if (isGenerated || findModuleFile(join(folder, specifier))) return specifier;
    if (!findModuleFile(join(home, specifier))) return specifier;
    return importPath(folder, join(home, specifier));
  };
  return { name, text: text.replace(RELATIVE_IMPORT, redirect) };
}

export function importPath(folder: string, file: string): string {
  // Only Node's reading of an import can take these marks.
  const path = relative(folder, file)
    .replaceAll(sep, "/")
    .replace(/[#?%"']/g, percentEncoded);
  return path.startsWith("../") ? path : `./${path}`;
}

function percentEncoded(mark: string): string {
  return `%${mark.charCodeAt(0).toString(16)}`;
}
