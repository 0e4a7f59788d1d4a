export {
  analyze,
  explanationsOf,
  grammarOptionsOf,
  limitsOf,
  scannerOptionsOf,
  type Analysis,
  type Purpose,
} from "./analyze.ts";
export { erasedRuntime } from "@tsbison/codegen";
export type * from "./api.ts";
export { compile, type Compilation } from "./compile.ts";
export { warningCategories } from "./diagnostics/categories.ts";
export { harmless } from "./diagnostics/excerpt.ts";
export { hasSafeFix } from "./diagnostics/fixes.ts";
export { formatDiagnostic } from "./diagnostics/format.ts";
export { byPlaceIn, policyOf, publishAll, publishDiagnostic } from "./diagnostics/publish.ts";
export { droppedActionNotes } from "./dropped-actions.ts";
export { generate } from "./generate.ts";
export * from "./javascript/index.ts";
export { nameFiles, targetOf } from "./output/file-names.ts";
export { filesOf, withText, type Module } from "./output/module.ts";
export { encodeMappings } from "./output/mappings.ts";
export { namesFolder } from "./output/paths.ts";
export { checkPageSize } from "./output/report-sizes.ts";
export type { Report } from "./output/reports.ts";
export { shapeProblems } from "./option-shapes.ts";
export { usageProblems } from "./usage.ts";
export {
  MemoryChecker,
  OWN_COMPILER_OPTIONS,
  type TypeLibraries,
} from "./typing/memory-checker.ts";
export { faultAsItIs, faultInModule, faultsInOrder, wordAt } from "./typing/place-fault.ts";
export { sourceLinesOf, type SourceLine, type SourceLines } from "./javascript/source-lines.ts";
