// Turns one of the user's TypeScript files into JavaScript, for `run`.
import { blankTypeExports } from "@tsbison/actions";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "sucrase";
import { decode } from "../files/decode.ts";
import { findModuleFile } from "./find-module.ts";
import { compileForNode, hasNewSyntax } from "./new-syntax.ts";

/** Sucrase keeps every line where it is, but drops a namespace. */
const NAMESPACE = /^\s*(?:export\s+)?namespace\s/m;

const REEXPORT = /(?<=^export\s*\{)[^}]*(?=\}\s*from\s*["'](\.[^"']*)["'])/gm;

export function readSource(path: string): string {
  return decode(readFileSync(path));
}

export function stripTypes(path: string): string {
  const text = markTypeExports(path, new Set());
  if (NAMESPACE.test(text) || hasNewSyntax(text)) return compileForNode(text).outputText;
  try {
    return transform(blankTypeExports(text), {
      transforms: ["typescript"],
      disableESTransforms: true,
    }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const located = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ""));
    located.stack = `${located}\n    at ${pathToFileURL(path)}:${loc?.line ?? 1}:${loc?.column ?? 1}`;
    throw located;
  }
}

/** tsc lets `export { Node } from "./ast"` name a type, which only the other file can reveal. */
function markTypeExports(path: string, visiting: ReadonlySet<string>): string {
  return readSource(path).replace(REEXPORT, (names, specifier: string) => {
    const origin = findModuleFile(join(dirname(path), specifier));
    if (!origin || visiting.has(origin)) return names;
    const text = markTypeExports(origin, new Set(visiting).add(path));
    return names.replace(/(?<=(?:^|,)\s*)\w+/g, (name) =>
      isOnlyType(name, text) ? `type ${name}` : name,
    );
  });
}

function isOnlyType(name: string, text: string): boolean {
  const declares = (keywords: string): boolean =>
    new RegExp(
      `^\\s*export\\s+(?:declare |abstract |async )?(?:${keywords})\\s+${name}\\b`,
      "m",
    ).test(text);
  const isType = declares("interface|type|\\{[^}]*\\btype");
  return isType && !declares("const|let|var|function|class|enum|namespace");
}
