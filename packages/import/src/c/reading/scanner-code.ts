import { defaultLimits, type SourceFile, type Span } from "@tsbison/core";
import { readScanner } from "@tsbison/lexer-spec";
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
  return { spec, stretches, countsLines };
}
