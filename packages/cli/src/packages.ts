import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** A file of the built package, such as a page's template. */
export function distFile(name: string): string {
  return join(__dirname, name);
}

/** Resolves as an import in `importer` would; failing that, among tsbison's own dependencies. */
export function findPackageFile(specifier: string, importer = distFile("cli.cjs")): string {
  // Not imported, since loading node:module would slow every start.
  const { createRequire } = process.getBuiltinModule("node:module");
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return createRequire(distFile("cli.cjs")).resolve(specifier);
  }
}

export function findUpward(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), name);
}
