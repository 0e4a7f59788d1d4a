// For each line of a module's JavaScript, the line that the user wrote.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import type { Origin } from "@tsbison/codegen";
import { positionAt } from "@tsbison/core";
import type { TextFile } from "../api.ts";
import { CodeLines } from "../output/code-lines.ts";
import type { JavaScript } from "./to-javascript.ts";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** Counted from 1. A line of tsbison's own is absent. */
export type SourceLines = Record<number, SourceLine>;

/** A file with no `origins` is the user's own from top to bottom. */
export function sourceLinesOf(
  file: TextFile & { readonly origins?: readonly Origin[] },
  javaScript: JavaScript,
): SourceLines {
  return throughMap(
    javaScript,
    file.origins ? linesOfOrigins(file.text, file.origins) : ownLines(file),
  );
}

function ownLines({ name: file, text }: TextFile): SourceLines {
  return Object.fromEntries(
    new CodeLines(text).starts.map((_, at) => [at + 1, { file, line: at + 1 }]),
  );
}

function linesOfOrigins(text: string, origins: readonly Origin[]): SourceLines {
  const codeLines = new CodeLines(text);
  const lines: SourceLines = {};
  origins.forEach(({ offset, span, isVerbatim }, at) => {
    if (!span) return;
    const end = origins[at + 1]?.offset ?? text.length;
    const last = codeLines.placeOf(Math.max(offset, end - 1)).line;
    for (let line = codeLines.placeOf(offset).line; line <= last; line++) {
      const within = isVerbatim ? Math.max(0, codeLines.starts[line] - offset) : 0;
      lines[line + 1] ??= {
        file: span.file.name,
        line: positionAt(span.file, span.start + within).line,
      };
    }
  });
  return lines;
}

function throughMap({ keepsLines, map }: JavaScript, written: SourceLines): SourceLines {
  if (keepsLines) return written;
  const lines: SourceLines = {};
  eachMapping(new TraceMap(map()), ({ generatedLine, originalLine }) => {
    if (originalLine !== null && written[originalLine])
      lines[generatedLine] ??= written[originalLine];
  });
  return lines;
}
