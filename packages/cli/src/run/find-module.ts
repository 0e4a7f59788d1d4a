import { join } from "node:path";
import { isFile } from "../files/is-file.ts";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

/** The file that an import of `path` means to TypeScript, where `./ast.js` may be `ast.ts`. */
export function findModuleFile(path: string): string | undefined {
  return moduleCandidates(path).find(isFile);
}

/** In the order in which they are tried. */
export function moduleCandidates(path: string): string[] {
  return [
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path,
    path.replace(/\.jsx?$/, ".tsx"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ];
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Whether Node needs the file compiled before it can run it. */
export function needsCompiling(path: string): boolean {
  return /\.(?:[cm]?ts|[jt]sx)$/.test(path);
}
