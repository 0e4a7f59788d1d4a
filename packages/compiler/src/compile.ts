import { emitModules, type EmittedModule, type Spellings } from "@tsbison/codegen";
import { Diagnostics, type Span } from "@tsbison/core";
import { analyze, verdictOf, type Analysis, type Purpose } from "./analyze.ts";
import type { GenerateOptions } from "./api.ts";
import { policyOf, publishAll } from "./diagnostics/publish.ts";
import { nameFiles, type FileNames } from "./output/file-names.ts";
import type { Module } from "./output/module.ts";
import { checkReportSizes } from "./output/report-sizes.ts";
import { writeReports, type Report } from "./output/reports.ts";
import { buildSourceMap } from "./output/source-map.ts";
import { withRecogniserActions } from "./recogniser.ts";
import { findSpellings } from "./spellings/token-spellings.ts";

export interface Compilation extends Analysis {
  /** TypeScript, whatever the target. Empty unless `ok`. */
  readonly modules: readonly (Module & EmittedModule)[];
  /** These are there even after an error, such as a wrong `%expect`, that they help to find. */
  readonly reports: readonly Report[];
}

/** The whole pipeline: the analysis, then the modules and the reports. */
export function compile(options: GenerateOptions, purpose?: Purpose): Compilation {
  const analysis = analyze(options, purpose);
  const { grammar, spec } = analysis;
  if (!grammar && !spec) return { ...analysis, modules: [], reports: [] };
  const refusals = checkReportSizes(analysis);
  if (refusals.length > 0) {
    const verdict = verdictOf([...analysis.diagnostics, ...refusals]);
    return { ...analysis, ...verdict, modules: [], reports: [] };
  }
  const names = nameFiles(options, grammar, spec);
  const reports = writeReports(analysis, names.stem);
  if (!analysis.ok) return { ...analysis, modules: [], reports };

  const diagnostics = new Diagnostics(policyOf(options).isEnabled);
  const modules = emit(analysis, names, diagnostics, purpose);
  const verdict = verdictOf([
    ...analysis.diagnostics,
    ...publishAll(diagnostics.list, options, spec),
  ]);
  return { ...analysis, ...verdict, modules: verdict.ok ? modules : [], reports };
}

function emit(
  analysis: Analysis,
  names: FileNames,
  diagnostics: Diagnostics,
  { runtime, movedImport }: Purpose = {},
): Compilation["modules"] {
  const { options, grammar, tables, dfa } = analysis;
  const isRecogniser = options.actions === false && grammar && analysis.spec;
  const { spec, code } = isRecogniser ? withRecogniserActions(analysis.spec, grammar) : analysis;
  const { scanner: scannerName, parser: parserName, tokens: tokensName } = names.modules;
  if (grammar && spec && [parserName, tokensName].includes(scannerName)) {
    diagnostics.error(
      "module-name-clash",
      spec.rulesMark,
      `two modules would both be named ${scannerName}`,
      {
        fix: { message: "give %option outfile another name, or remove it" },
      },
    );
  }
  let spellings: Spellings | undefined;
  const input = {
    parser: grammar && tables && { grammar, tables },
    scanner: spec && dfa && { spec, dfa },
    code,
    specifiers: names.specifiers,
    runtime,
    movedImport: (specifier: Span) => movedImport?.(specifier, grammar ? tokensName : scannerName),
    actions: options.actions ?? true,
    spellings:
      grammar && spec && dfa && (() => (spellings ??= findSpellings(grammar, spec, dfa, code))),
  };
  return emitModules(input, diagnostics).map((emitted) => ({
    ...emitted,
    name: names.modules[emitted.kind],
    map: () => buildSourceMap(emitted),
  }));
}
