import type { GenerateOptions, TextFile } from "@tsbison/compiler";
import { basename, join, parse, sep } from "node:path";
import { FileError } from "../failure.ts";
import type { Target } from "../target.ts";
import { readText } from "./read-text.ts";

/** The target as the library takes it, with its files read. */
export function readSpecs(target: Target): GenerateOptions {
  const { grammar, scanner, graph, xml, ...rest } = target;
  const read = (path?: string): TextFile | undefined =>
    path === undefined ? undefined : readSpec(path, target);
  const options = { ...rest, grammar: read(grammar), scanner: read(scanner) };
  return { ...options, ...withoutBackslash(target), graph: !!graph, xml: !!xml };
}

export function readSpec(path: string, target: Target): TextFile {
  return target.texts?.get(path) ?? readText(path);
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
