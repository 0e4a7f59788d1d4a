import { defaultLimits, spanOf, textOf, type SourceFile, type Span } from "@tsbison/core";
import { readScanner, type ScannerSpec } from "@tsbison/lexer-spec";
import type { Report } from "../report.ts";
import type { ScannerHost, Stretch } from "./model.ts";

/** Finds the C in a scanner. Gives nothing if flex would refuse the file. */
export function readScannerCode(file: SourceFile, report: Report): ScannerHost | undefined {
  const options = { actions: false, limits: defaultLimits };
  const spec = report.errorsOf((found) => readScanner(file, options, found));
  if (!spec) return undefined;
  const { definitions, onEntry, epilogue, countsLines } = spec.dropped!;
  const actions = new Set(
    [...spec.rules, ...spec.endOfFileRules].flatMap(({ droppedAction }) => droppedAction ?? []),
  );
  const action = (source: Span): Stretch => {
    const patterns = spec.rules.filter(({ droppedAction }) => droppedAction === source);
    return { source, role: "items", place: "action", patterns };
  };
  const stretches: Stretch[] = [
    ...definitions.map((source) => ({ source, role: "externals", place: "prologue" }) as const),
    ...[...onEntry, ...actions].map(action),
    ...epilogue.map((source) => ({ source, role: "externals", place: "epilogue" }) as const),
  ];
  stretches.sort((a, b) => a.source.start - b.source.start);
  const escape = findInPatterns(spec, stretches, /\\(?:[dwsDWS]|[pPu]\{|u[\da-fA-F]{4})/);
  if (escape && findInPatterns(spec, stretches, /\{\d|\(\?/))
    report.leave(
      escape,
      `to flex, ${textOf(escape)} is only a letter`,
      "delete the \\, or keep tsbison's class",
    );
  return { spec, stretches, countsLines, escapesLetters: escape !== undefined };
}

/** Searches what is neither code nor comment, and takes each `\` with what it escapes. */
function findInPatterns(
  { file }: ScannerSpec,
  stretches: readonly Stretch[],
  sought: RegExp,
): Span | undefined {
  const tokens = new RegExp(`(${sought.source})|\\\\.|^[ \\t]*/\\*[^]*?\\*/`, "gm");
  const found = [...file.text.matchAll(tokens)].find(
    ({ 1: text, index }) =>
      text && !stretches.some(({ source }) => source.start <= index && index < source.end),
  );
  return found && spanOf(file, found.index, found.index + found[0].length);
}
