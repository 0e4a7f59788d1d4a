import type { DecodedSourceMap } from "@jridgewell/gen-mapping";
import type { EmittedModule } from "@tsbison/codegen";
import { positionAt, type SourceFile } from "@tsbison/core";
import { CodeLines } from "./code-lines.ts";

type Segment = DecodedSourceMap["mappings"][number][number];

/** Where a copy's words and marks start, so that columns map exactly. */
const WORDS = /[\w$]+|\S/g;
/** Where the lines of rewritten text start, since no mapping reaches past its own line. */
const LINES = /.+/g;
/** Most lines are the runtime's, and share this. */
const NO_SEGMENTS: Segment[] = [];

export function buildSourceMap({ text, origins }: EmittedModule): DecodedSourceMap {
  const { starts } = new CodeLines(text);
  const mappings = new Array<Segment[]>(starts.length).fill(NO_SEGMENTS);
  const files: SourceFile[] = [];
  let line = 0;
  const columnOf = (offset: number): number => {
    while (starts[line + 1] <= offset) line++;
    return offset - starts[line];
  };
  const add = (segment: Segment): void => {
    const last = mappings[line].at(-1);
    const isSame = last?.[1] === segment[1] && last?.[2] === segment[2] && last?.[3] === segment[3];
    if (isSame) return;
    if (last) mappings[line].push(segment);
    else mappings[line] = [segment];
  };
  origins.forEach(({ offset, span, isVerbatim }, index) => {
    if (!span) return add([columnOf(offset)]);
    const known = files.findIndex(({ name }) => name === span.file.name);
    const source = known < 0 ? files.push(span.file) - 1 : known;
    const addAt = (start: number): void => {
      const to = positionAt(span.file, span.start + (isVerbatim ? start : 0));
      add([columnOf(offset + start), source, to.line - 1, to.column - 1]);
    };
    addAt(0);
    const piece = text.slice(offset, origins[index + 1]?.offset);
    const pattern = isVerbatim ? WORDS : LINES;
    for (let match; (match = pattern.exec(piece));) if (match.index > 0) addAt(match.index);
  });
  return {
    version: 3,
    names: [],
    sources: files.map(({ name }) => name),
    sourcesContent: files.map((file) => file.text),
    mappings: mappings.slice(0, mappings.findLastIndex(({ length }) => length > 0) + 1),
  };
}
