// A page runs the specs from memory, as if they lay in the modules' folder.
import type { TextFile } from "@tsbison/compiler";
import { normalizeSource, type Span } from "@tsbison/core";
import type { CompiledTarget } from "../compile-target.ts";
import { importedFiles } from "./imported-files.ts";
import { sourcesOf } from "./read-specs.ts";

/** The compilation with such specs in its options, and the files that they import. */
export function inModulesFolder(compiled: CompiledTarget): [CompiledTarget, TextFile[]] {
  const specifiers = compiled.code.pieces.flatMap(({ facts }) => facts?.specifiers ?? []);
  const [grammar, scanner] = [compiled.options.grammar, compiled.options.scanner].map(
    (file) => file && withMovedImports(file, specifiers, compiled.movedImport),
  );
  const options = { ...compiled.options, grammar, scanner };
  return [{ ...compiled, options }, importedFiles(sourcesOf(options), compiled.folder)];
}

export function withMovedImports(
  file: TextFile,
  specifiers: readonly Span[],
  movedImport: (specifier: Span) => string | undefined,
): TextFile {
  const own = specifiers.filter((span) => span.file.name === file.name);
  const distinct = [...new Map(own.map((span) => [span.start, span])).values()];
  const source = normalizeSource(file);
  let { text } = source;
  for (const span of distinct.sort((a, b) => b.start - a.start)) {
    const moved = movedImport(span);
    if (moved !== undefined) text = text.slice(0, span.start) + moved + text.slice(span.end);
  }
  return text === source.text ? file : { name: file.name, text };
}
