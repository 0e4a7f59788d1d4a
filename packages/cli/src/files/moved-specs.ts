// A page runs the specs from memory, as if they lay in the modules' folder.
import type { TextFile } from "@tsbison/compiler";
import { normalizeSource, type Span } from "@tsbison/core";
import type { CompiledTarget } from "../compile-target.ts";
import { importedFiles } from "./imported-files.ts";
import { sourcesOf } from "./read-specs.ts";
import { specifiersIn } from "./specifiers.ts";

/** The compilation with such specs in its options, and the files that they import. */
export function inModulesFolder(compiled: CompiledTarget): [CompiledTarget, TextFile[]] {
  const pieces = compiled.code.pieces.map(({ facts }) => facts);
  const [grammar, scanner] = [compiled.options.grammar, compiled.options.scanner].map(
    (file) => file && withMovedImports(file, specifiersIn(file, pieces), compiled.movedImport),
  );
  const options = { ...compiled.options, grammar, scanner };
  return [{ ...compiled, options }, importedFiles(sourcesOf(options), compiled.folder)];
}

/** `specifiers` are the file's, in its order. */
export function withMovedImports(
  file: TextFile,
  specifiers: readonly Span[],
  movedImport: (specifier: Span) => string | undefined,
): TextFile {
  const source = normalizeSource(file);
  let { text } = source;
  for (const span of specifiers.toReversed()) {
    const moved = movedImport(span);
    if (moved !== undefined) text = text.slice(0, span.start) + moved + text.slice(span.end);
  }
  return text === source.text ? file : { name: file.name, text };
}
