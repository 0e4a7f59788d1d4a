// The user's own TypeScript and JSON files, in the forms that Node runs.
import {
  CodeLines,
  CodeSyntaxError,
  commonJsUseOf,
  toJavaScript,
} from "@tsbison/compiler/javascript";
import type { JavaScript, JavaScriptOptions } from "@tsbison/compiler/javascript";
import type { TextFile } from "@tsbison/compiler";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { decode } from "../files/decode.ts";
import { findUpward } from "../packages.ts";
import { compilerOptionsOf, findAliasedFile } from "../tsconfig.ts";
import { findModuleFile, isRelative, needsCompiling } from "./find-module.ts";

export interface UserModule extends JavaScript {
  readonly format: "module" | "commonjs";
}

export function readSource(path: string): TextFile {
  return { name: path, text: decode(readFileSync(path)) };
}

/** How a module at the absolute `path` is compiled, be it the user's or a generated one. */
export function projectOptionsOf(path: string): JavaScriptOptions {
  return {
    compilerOptions: () => compilerOptionsOf(path),
    readImport(specifier, { name: from }) {
      const found = isRelative(specifier)
        ? findModuleFile(join(dirname(from), specifier))
        : mayBeAlias(specifier, from) && findAliasedFile(specifier, from);
      return found && needsCompiling(found) ? readSource(found) : undefined;
    },
  };
}

/** Saves loading TypeScript for a name that is plainly a package's. */
function mayBeAlias(specifier: string, importer: string): boolean {
  if (process.getBuiltinModule(specifier)) return false;
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return !findUpward(dirname(importer), join("node_modules", name));
}

/** A file stays an ES module unless it exports in the way of CommonJS, or is `require`d. */
export function compileUserModule(path: string, isRequired = false): UserModule {
  const file = readSource(path);
  const options = { ...projectOptionsOf(path), keepsPlaces: true };
  try {
    if (!isRequired && !path.endsWith(".cts")) {
      const module = toJavaScript(file, options);
      const exportsAsCommonJs =
        mayBeCommonJs(path) && commonJsUseOf({ ...file, ...module }).exports;
      if (!exportsAsCommonJs) return { ...module, format: "module" };
    }
    return { ...toJavaScript(file, { ...options, isCommonJs: true }), format: "commonjs" };
  } catch (error) {
    if (!(error instanceof CodeSyntaxError)) throw error;
    throw thrownAt(
      new SyntaxError(error.message),
      pathToFileURL(path).href,
      file.text,
      error.offset,
    );
  }
}

/** Whether tsx would run a module at `path` as CommonJS, with `__dirname` and `require`. */
export function mayBeCommonJs(path: string): boolean {
  if (/\.m[jt]s$/.test(path)) return false;
  const manifest = findUpward(dirname(path), "package.json");
  try {
    return !manifest || JSON.parse(readSource(manifest).text).type !== "module";
  } catch {
    return true;
  }
}

/** As bundlers allow: with no `with { type: "json" }`, and with each key as an export. */
export function jsonModuleOf(path: string): string {
  const { text } = readSource(path);
  const value = parseJson(path, text);
  const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
  const keys = Object.keys(isTable ? value : {}).filter(
    (key) => key !== "default" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key),
  );
  return [
    `const json = JSON.parse(${JSON.stringify(text)});`,
    "export default json;",
    ...keys.map((key, at) => `const _${at} = json.${key}; export { _${at} as ${key} };`),
  ].join("\n");
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = Number(/at position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    throw thrownAt(error as Error, pathToFileURL(path).href, text, offset);
  }
}

/** Gives an error the one frame by which `run` then shows where it is. */
export function thrownAt(error: Error, url: string, text: string, offset: number): Error {
  const { line, column } = new CodeLines(text).placeOf(offset);
  error.stack = `${error}\n    at ${url}:${line + 1}:${column + 1}`;
  return error;
}
