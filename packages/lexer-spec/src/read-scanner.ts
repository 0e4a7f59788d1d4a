import { spanOf, textOf, type Diagnostics, type SourceFile, type Span } from "@tsbison/core";
import { Cursor } from "./cursor.ts";
import { readDefinitionsSection, type DefinitionsSection } from "./file/definitions-section.ts";
import { readOptions, type Options } from "./file/options.ts";
import type { Reader } from "./file/reader.ts";
import { resolveRules } from "./file/resolve-rules.ts";
import { readRulesSection } from "./file/rules-section.ts";
import { collectCode, namesReject, NO_CODE } from "./file/scanner-code.ts";
import type { ScannerOptions, ScannerSettings, ScannerSpec } from "./model.ts";
import { PatternReader } from "./patterns/pattern-reader.ts";
import { Reporter } from "./reporter.ts";

/** Reads a .l file. Gives undefined if it has an error, having reported all that it could find. */
export function readScanner(
  file: SourceFile,
  options: ScannerOptions,
  diagnostics: Diagnostics,
): ScannerSpec | undefined {
  const errorsBefore = diagnostics.errorCount;
  const cursor = new Cursor(file);
  const report = new Reporter(diagnostics);
  const reader: Reader = { cursor, report, dialect: options.actions ? "typescript" : "c" };

  const section = readDefinitionsSection(reader, readCommandLine(options.options ?? [], reader));
  if (!section) return undefined;
  const rulesMark = cursor.spanAhead(2);
  cursor.take(/[^\n]*\n?/y);

  const patterns = createPatternReader(section, options, report);
  const { onEntry, rules: written } = readRulesSection(reader, section, patterns);
  const { namesCarriageReturn } = patterns.finish();
  const conditions = [...section.conditions.values()];
  const resolved = resolveRules(written, conditions, report);
  const rules = options.actions ? resolved.rules : resolved.rules.map(dropAction);
  const endOfFileRules = options.actions
    ? resolved.endOfFileRules
    : resolved.endOfFileRules.map(dropAction);

  cursor.take(/[^\n]*\n?/y);
  const epilogue = cursor.atEnd ? [] : [spanOf(file, cursor.at, file.text.length)];
  const code = options.actions ? collectCode(section, onEntry, epilogue, report) : NO_CODE;
  if (diagnostics.errorCount > errorsBefore) return undefined;

  const actions = written.map(({ action }) => action);
  const { top, prologue, instance, userAction, postAction } = code;
  const allCode = [actions, top, prologue, instance, code.epilogue, userAction, postAction].flat();
  const reject = allCode.some((span) => namesReject(span, reader.dialect));
  const settings = settingsOf(section.options, reject, namesCarriageReturn);
  const { countsLines = section.options.switches.lexCompatible ?? false } =
    section.options.switches;
  const dropped = options.actions
    ? undefined
    : { definitions: [...section.top, ...section.prologue], onEntry, epilogue, countsLines };
  return { file, conditions, rules, endOfFileRules, settings, code, dropped, rulesMark };
}

function dropAction<Rule extends { action?: Span }>(rule: Rule): Rule {
  return { ...rule, action: undefined, droppedAction: rule.action };
}

/** As in flex, the file's own options are read after these, and win. */
function readCommandLine(words: readonly string[], reader: Reader): Options {
  const options: Options = { switches: {}, values: new Map() };
  for (const text of words) {
    readOptions({ ...reader, cursor: new Cursor({ name: "<command line>", text }) }, options);
  }
  return options;
}

function createPatternReader(
  { definitions, options: { switches } }: DefinitionsSection,
  { limits }: ScannerOptions,
  report: Reporter,
): PatternReader {
  const { bytes = false, ignoreCase = false, lexCompatible = false } = switches;
  const posixCompatible = lexCompatible || switches.posixCompatible === true;
  return new PatternReader({
    definitions,
    bytes,
    ignoreCase,
    lexCompatible,
    posixCompatible,
    limits,
    report,
  });
}

function settingsOf(
  { switches, values }: Options,
  usesReject: boolean,
  namesCarriageReturn: boolean,
): ScannerSettings {
  const { bytes = false, main = false, debug = false, backup = false, verbose = false } = switches;
  const { echoUnmatched, yywrap = !main, warn = true, stdout = false } = switches;
  const [prefix, outfile] = [values.get("prefix"), values.get("outfile")];
  return {
    bytes,
    echoUnmatched,
    yywrap,
    namesCarriageReturn,
    main,
    debug,
    backup,
    verbose,
    warn,
    stdout,
    reject: usesReject || switches.reject === true,
    prefix: prefix ? textOf(prefix) : "yy",
    outfile: outfile && textOf(outfile),
  };
}
