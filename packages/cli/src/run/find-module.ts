import { statSync } from "node:fs";
import { join } from "node:path";

const EXTENSIONS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".json"];

/** The file that an import of `path` means to TypeScript, where `./ast.js` may be `ast.ts`. */
export function findModuleFile(path: string): string | undefined {
  return [
    path.replace(/\.(m?)js$/, ".$1ts"),
    path,
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ].find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
