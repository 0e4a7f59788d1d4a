import type { TextFile } from "@tsbison/compiler";
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { findModuleFile } from "../run/find-module.ts";
import { decode } from "./decode.ts";

/** What looks like an import. It serves where a file may have errors, and one too many does no harm. */
export const RELATIVE_IMPORT = /(?<=\b(?:from|import)[ \t(]{0,8}["'])\.\.?\/[^"'\r\n]*/g;

/** What an import calls a module of tsbison's making. */
export const GENERATED_MODULE = /\.(tokens|scanner|parser)(\.[jt]s)?$/;

export function importsTokens({ text }: TextFile): boolean {
  const kinds = text
    .match(RELATIVE_IMPORT)
    ?.map((specifier) => GENERATED_MODULE.exec(specifier)?.[1]);
  return kinds?.includes("tokens") === true;
}

/** The user's own modules that the specs import, directly or not, named from `folder`. */
export function importedFiles(specs: readonly TextFile[], folder: string): TextFile[] {
  const found = new Map<string, string>();
  const visit = (text: string, from: string): void => {
    for (const specifier of text.match(RELATIVE_IMPORT) ?? []) {
      const path = !GENERATED_MODULE.test(specifier) && findModuleFile(join(from, specifier));
      if (!path || found.has(path) || !/\.([cm]?[jt]s|json)$/.test(path)) continue;
      const source = decode(readFileSync(path));
      found.set(path, source);
      visit(source, dirname(path));
    }
  };
  for (const { text } of specs) visit(text, folder);
  return [...found].map(([path, text]) => ({
    name: relative(folder, path).replaceAll(sep, "/"),
    text,
  }));
}
