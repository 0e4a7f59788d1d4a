// Code moves from its spec into the modules' folder. An import of a file beside the spec must follow
// it there, unless it was written to work from that folder already.
import { readEmbeddedCode } from "@tsbison/actions";
import type { TextFile } from "@tsbison/compiler";
import { defaultLimits, Diagnostics, normalizeSource, textOf, type Span } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { readScanner } from "@tsbison/lexer-spec";
import { join, relative, resolve, sep } from "node:path";
import { findModuleFile, isRelative } from "../run/find-module.ts";
import type { Target } from "../target.ts";
import { GENERATED_MODULE, RELATIVE_IMPORT } from "./imported-files.ts";
import { homeOf } from "./placement.ts";
import { realPathOf } from "./real-path.ts";

/** `path` is that of one of the target's specs, and `modules` the folder into which its code goes. */
export function redirectImports(
  file: TextFile,
  path: string,
  target: Target,
  modules: string,
): TextFile {
  if (resolve(homeOf(path)) === resolve(modules)) return file;
  // Node follows the links to a module before it follows the module's imports.
  const [home, folder] = [realPathOf(homeOf(path)), realPathOf(modules)];
  const mustMove = (specifier: string): boolean =>
    isRelative(specifier) &&
    !GENERATED_MODULE.test(specifier) &&
    !findModuleFile(join(folder, specifier)) &&
    !!findModuleFile(join(home, specifier));
  // Most files have nothing that even looks like such an import, and are not read twice.
  if (!file.text.match(RELATIVE_IMPORT)?.some(mustMove)) return file;

  const source = normalizeSource(file);
  let { text } = source;
  for (const span of specifiersOf(source, path === target.grammar, target).reverse()) {
    if (!mustMove(textOf(span))) continue;
    const moved = importPath(folder, join(home, textOf(span)));
    text = text.slice(0, span.start) + moved + text.slice(span.end);
  }
  return { name: file.name, text };
}

/** In the file's order. */
function specifiersOf(file: TextFile, isGrammar: boolean, target: Target): Span[] {
  const diagnostics = new Diagnostics();
  const { actions = true, define: defines, forceDefine: forcedDefines, scannerOptions } = target;
  const limits = { ...defaultLimits, ...target.limits };
  const files = isGrammar
    ? { grammar: readGrammar(file, { actions, defines, forcedDefines }, diagnostics) }
    : { spec: readScanner(file, { actions, limits, options: scannerOptions }, diagnostics) };
  const spans = [...readEmbeddedCode(files, diagnostics).values()].flatMap(
    (facts) => facts.specifiers,
  );
  const own = spans.filter((span) => span.file === file);
  return [...new Map(own.map((span) => [span.start, span])).values()].sort(
    (a, b) => a.start - b.start,
  );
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
