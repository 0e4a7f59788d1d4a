// In a package that is not `"type": "module"`, code may count on the names of CommonJS.
import { commonJsUseOf } from "@tsbison/compiler/javascript";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { errorCodeOf } from "../failure.ts";
import { findAliasedFile } from "../tsconfig.ts";
import { findModuleFile, isRelative } from "./find-module.ts";
import { compileUserModule, mayBeCommonJs } from "./user-modules.ts";

const SCOPE_KEY = "tsbison.commonjs";

function scopeExpression(path: string): string {
  return `globalThis[Symbol.for("${SCOPE_KEY}")](${JSON.stringify(path)})`;
}

/** An import is hoisted, so it can stand at the end, where it moves no line or column. */
export function withCommonJsNames(path: string, text: string): string {
  const { names } = mayBeCommonJs(path) ? commonJsUseOf({ name: path, text }) : { names: [] };
  if (names.length === 0) return text;
  const list = `{ ${names.join(", ")} }`;
  const source = encodeURIComponent(`export const ${list} = ${scopeExpression(path)};`);
  return `${text}\n;import ${list} from "data:text/javascript,${source}";`;
}

/** The `require` that Node gives a module knows nothing of TypeScript's way of naming files. */
export function withOwnRequire(path: string, text: string): string {
  return `"use strict"; require = ${scopeExpression(path)}.require; ${text.replace(/^#!/, "//")}`;
}

/** Lets the program `require` TypeScript. It runs on the program's thread, unlike the hooks. */
export function provideCommonJs(): void {
  Object.assign(globalThis, { [Symbol.for(SCOPE_KEY)]: scopeOf });
  const { extensions } = createRequire(process.execPath);
  for (const extension of [".ts", ".cts", ".tsx", ".jsx"]) {
    extensions[extension] = (module, path): void => {
      const source = withOwnRequire(path, compileUserModule(path, true).text);
      (module as typeof module & Compiling)._compile(source, path, "commonjs");
    };
  }
}

interface Compiling {
  _compile(source: string, path: string, format: string): void;
}

function scopeOf(path: string): object {
  const nodeRequire = createRequire(path);
  const resolve = (specifier: string): string => {
    const file = isRelative(specifier) && findModuleFile(join(dirname(path), specifier));
    try {
      return file || nodeRequire.resolve(specifier);
    } catch (error) {
      const isMissing = errorCodeOf(error) === "MODULE_NOT_FOUND" && !isRelative(specifier);
      const aliased = isMissing && findAliasedFile(specifier, path);
      if (aliased) return aliased;
      throw error;
    }
  };
  const require = Object.assign((name: string) => nodeRequire(resolve(name)), nodeRequire, {
    resolve,
  });
  const module = { id: path, filename: path, exports: {}, require };
  return { __dirname: dirname(path), __filename: path, require, module, exports: module.exports };
}
