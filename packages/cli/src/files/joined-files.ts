// flex reads several files as one. What is said of the whole is taken back to its parts.
import { addSegment, GenMapping, setSourceContent, toDecodedMap } from "@jridgewell/gen-mapping";
import type { Compilation, Diagnostic, Module, Place, TextFile } from "@tsbison/compiler";
import { normalizeSource, positionAt, type Span } from "@tsbison/core";

export class JoinedFiles {
  /** Under the name of the first. */
  readonly whole: TextFile;
  readonly #parts: (TextFile & { linesAbove: number })[] = [];

  constructor(files: readonly TextFile[]) {
    let text = "";
    for (const file of files.map(normalizeSource)) {
      if (text !== "" && !text.endsWith("\n")) text += "\n";
      this.#parts.push({ ...file, linesAbove: text.split("\n").length - 1 });
      text += file.text;
    }
    this.whole = { name: files[0].name, text };
  }

  takeApart(compilation: Compilation): Compilation {
    return {
      ...compilation,
      diagnostics: compilation.diagnostics.map((each) => this.#diagnostic(each)),
      modules: compilation.modules.map((each) => ({ ...each, map: () => this.#map(each) })),
    };
  }

  /** The file in which a span of the grammar, or of the whole, was written. */
  fileOf({ file, start }: Span): TextFile {
    return file.name === this.whole.name ? this.#partAt(positionAt(file, start).line) : file;
  }

  #partAt(line: number): TextFile & { linesAbove: number } {
    return this.#parts.findLast(({ linesAbove }) => linesAbove < line)!;
  }

  #place<T extends Partial<Place> & { written?: Place }>(place: T): T {
    if (place.written) return { ...place, written: this.#place(place.written) };
    if (place.file !== this.whole.name) return place;
    const { name, linesAbove } = this.#partAt(place.line!);
    return {
      ...place,
      file: name,
      line: place.line! - linesAbove,
      endLine: place.endLine! - linesAbove,
    };
  }

  #diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { notes, fix } = diagnostic;
    return {
      ...this.#place(diagnostic),
      notes: notes.map((note) => this.#place(note)),
      ...(fix && { fix: { ...fix, edits: fix.edits.map((edit) => this.#place(edit)) } }),
    };
  }

  #map(module: Module): ReturnType<Module["map"]> {
    const { sources, sourcesContent, mappings } = module.map();
    const map = new GenMapping();
    mappings.forEach((segments, line) => {
      for (const [column, source, oldLine = 0, oldColumn = 0] of segments) {
        if (source === undefined) {
          addSegment(map, line, column);
          continue;
        }
        const other = { name: sources[source]!, text: sourcesContent![source]!, linesAbove: 0 };
        const part = other.name === this.whole.name ? this.#partAt(oldLine + 1) : other;
        addSegment(map, line, column, part.name, oldLine - part.linesAbove, oldColumn);
        setSourceContent(map, part.name, part.text);
      }
    });
    return toDecodedMap(map);
  }
}
