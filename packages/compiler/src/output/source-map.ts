import {
  GenMapping,
  maybeAddSegment,
  setSourceContent,
  toDecodedMap,
  type DecodedSourceMap,
} from "@jridgewell/gen-mapping";
import type { EmittedModule } from "@tsbison/codegen";
import { positionAt, type SourceFile } from "@tsbison/core";
import { CodeLines } from "./code-lines.ts";

/** Where a copy's words and marks start, so that columns map exactly. */
const WORDS = /[\w$]+|\S/g;
/** Where the lines of rewritten text start, since no mapping reaches past its own line. */
const LINE_STARTS = /^./gm;

export function buildSourceMap({ text, origins }: EmittedModule): DecodedSourceMap {
  const map = new GenMapping();
  const lines = new CodeLines(text);
  const sources = new Set<SourceFile>();
  origins.forEach(({ offset, span, isVerbatim }, index) => {
    const piece = text.slice(offset, origins[index + 1]?.offset);
    if (piece === "") return;
    if (!span) {
      const { line, column } = lines.placeOf(offset);
      maybeAddSegment(map, line, column);
      return;
    }
    sources.add(span.file);
    const starts = Array.from(piece.matchAll(isVerbatim ? WORDS : LINE_STARTS), (m) => m.index);
    for (const start of starts[0] === 0 ? starts : [0, ...starts]) {
      const from = lines.placeOf(offset + start);
      const to = positionAt(span.file, span.start + (isVerbatim ? start : 0));
      maybeAddSegment(map, from.line, from.column, span.file.name, to.line - 1, to.column - 1);
    }
  });
  for (const source of sources) setSourceContent(map, source.name, source.text);
  return toDecodedMap(map);
}
