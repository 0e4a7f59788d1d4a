// Code moves from its spec into the modules' folder. An import of a file beside the spec must follow
// it there, unless it was written to work from that folder already.
import { percentEncoded } from "@tsbison/core";
import { join, relative, resolve, sep } from "node:path";
import { findModuleFile, isRelative } from "../run/find-module.ts";
import { homeOf } from "./placement.ts";
import { realPathOf } from "./real-path.ts";
import { GENERATED_MODULE } from "./specifiers.ts";

/** What an import of the spec at `path` must become in the folder `modules`, if it must change. */
export function redirected(specifier: string, path: string, modules: string): string | undefined {
  if (!isRelative(specifier) || GENERATED_MODULE.test(specifier)) return undefined;
  if (resolve(homeOf(path)) === resolve(modules)) return undefined;
  // Node follows the links to a module before it follows the module's imports.
  const [home, folder] = [realPathOf(homeOf(path)), realPathOf(modules)];
  const mustMove =
    !findModuleFile(join(folder, specifier)) && findModuleFile(join(home, specifier));
  return mustMove ? importPath(folder, join(home, specifier)) : undefined;
}

export function importPath(folder: string, file: string): string {
  // Only Node's reading of an import can take these marks.
  const path = relative(folder, file)
    .replaceAll(sep, "/")
    .replace(/[#?%"']/g, percentEncoded);
  return path.startsWith("../") ? path : `./${path}`;
}
