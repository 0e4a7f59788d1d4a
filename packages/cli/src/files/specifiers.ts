// Which modules a spec, or a module of the user's, imports.
import { readCode, readEmbeddedCode, type CodeFacts } from "@tsbison/actions";
import type { TextFile } from "@tsbison/compiler";
import { Diagnostics, normalizeSource, spanOf, textOf } from "@tsbison/core";
import type { SourceFile, Span } from "@tsbison/core";
import { isRelative } from "../run/find-module.ts";
import { specKindOf } from "../target.ts";
import { readAlone } from "./read-alone.ts";

/** What an import calls a module of tsbison's making. */
export const GENERATED_MODULE = /\.(tokens|scanner|parser)(\.[jt]s)?$/;

/** Each string that could name a file. Most specs have none, and need not be parsed for imports. */
export function possibleImportsOf({ text }: TextFile): string[] {
  return text.match(/(?<=["'])\.\.?\/[^"'\r\n]*/g) ?? [];
}

/** A file with errors may import anything that it could name. */
export function relativeImportsOf(file: TextFile): string[] {
  const possible = possibleImportsOf(file);
  if (possible.length === 0) return [];
  const diagnostics = new Diagnostics();
  const spans = specifiersOf(normalizeSource(file), specKindOf(file.name), diagnostics);
  return diagnostics.errorCount > 0 ? possible : spans.map(textOf).filter(isRelative);
}

/** In the file's order. A file of no `kind` is a module. */
export function specifiersOf(
  file: SourceFile,
  kind: "grammar" | "scanner" | undefined,
  diagnostics: Diagnostics,
): Span[] {
  const pieces = kind
    ? [...readEmbeddedCode(readAlone(file, kind, {}, diagnostics), diagnostics).values()]
    : [readCode(spanOf(file, 0, file.text.length), "module", diagnostics)];
  return specifiersIn(file, pieces);
}

/** Those of some pieces of code that stand in the file: each once, and in its order. */
export function specifiersIn(file: TextFile, pieces: readonly (CodeFacts | undefined)[]): Span[] {
  const own = pieces
    .flatMap((facts) => facts?.specifiers ?? [])
    .filter((span) => span.file.name === file.name);
  return [...new Map(own.map((span) => [span.start, span])).values()].sort(
    (a, b) => a.start - b.start,
  );
}
