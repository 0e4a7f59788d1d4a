import { UserCode, type CodeMemory } from "@tsbison/actions";
import type { Runtime } from "@tsbison/codegen";
import {
  defaultLimits,
  Diagnostics,
  normalizeSource,
  withJisonAlone,
  spanOf,
  type Limits,
  type Span,
} from "@tsbison/core";
import {
  asWritten,
  readGrammar,
  type Grammar,
  type GrammarOptions,
  type SymbolId,
} from "@tsbison/grammar";
import {
  buildAutomaton,
  buildTables,
  checkConflicts,
  explainConflicts,
  type Automaton,
  type ConflictExplanation,
  type ExplainOptions,
  type ParseTables,
} from "@tsbison/lalr";
import {
  buildDfa,
  checkMatching,
  readScanner,
  type Dfa,
  type ScannerOptions,
  type ScannerSpec,
} from "@tsbison/lexer-spec";
import type { Diagnostic, GenerateOptions } from "./api.ts";
import { checkActions } from "./checks/check-actions.ts";
import { readCode, type Code } from "./checks/read-code.ts";
import { findReturnedTokens } from "./checks/tokens/returned-tokens.ts";
import { policyOf, publishAll } from "./diagnostics/publish.ts";
import { findSampleTexts } from "./sample-texts.ts";
import { unrollLists } from "./unroll-lists.ts";
import { usageProblems } from "./usage.ts";

/** What each stage made. A value is absent when its file is, or when an error stopped its stage. */
export interface Analysis {
  readonly options: GenerateOptions;
  readonly grammar?: Grammar;
  readonly automaton?: Automaton;
  readonly tables?: ParseTables;
  readonly spec?: ScannerSpec;
  readonly dfa?: Dfa;
  readonly code: UserCode;
  /** Text that the scanner reads as each token, where one is known. */
  readonly sampleTexts: ReadonlyMap<SymbolId, string>;
  readonly diagnostics: Diagnostic[];
  /** No diagnostic is an error. */
  readonly ok: boolean;
}

/** What a command may ask for that no option can. */
export interface Purpose extends Pick<GrammarOptions, "listsTrees"> {
  /** For files that are read again at each keystroke. */
  readonly memory?: CodeMemory;
  /** `erasedRuntime`, for modules that are only to be run. */
  readonly runtime?: Runtime;
  /** What an import of the user's becomes, if it must change, in the folder of a module so named. */
  readonly movedImport?: (specifier: Span, module: string) => string | undefined;
}

/** The pipeline up to the automata. An error in one file does not stop the work on the other. */
export function analyze(options: GenerateOptions, { listsTrees, memory }: Purpose = {}): Analysis {
  const problems = usageProblems(options);
  if (problems.length > 0) return refuse(problems);
  if (!options.grammar && !options.scanner) return refuse(["give a grammar, a scanner or both"]);

  const diagnostics = new Diagnostics(policyOf(options).isEnabled);
  const limits = limitsOf(options);
  const actions = options.actions ?? true;

  const grammarOptions = { ...grammarOptionsOf(options), listsTrees };
  const asRead =
    options.grammar && readGrammar(normalizeSource(options.grammar), grammarOptions, diagnostics);
  const firstTry = asRead && buildAutomaton(asRead, limits, diagnostics);
  const automaton = firstTry && unrollLists(firstTry, grammarOptions, limits);
  const grammar = automaton?.grammar ?? asRead;
  const spec =
    options.scanner &&
    readScanner(normalizeSource(options.scanner), scannerOptionsOf(options), diagnostics);
  // With the actions dropped, the type tags that remain are C too.
  const code: Code = actions
    ? readCode(grammar, spec, diagnostics, memory)
    : { user: new UserCode({ grammar, spec }, new Map()) };

  const dfa = spec && buildDfa(spec, limits, diagnostics);
  if (spec && dfa) {
    const unmatchedIsError = !(spec.settings.echoUnmatched ?? !options.grammar);
    checkMatching(spec, dfa, { unmatchedIsError }, diagnostics);
  }
  const returned =
    spec && code.ofScanner ? findReturnedTokens(spec, code.user, code.ofScanner) : [];
  const sampleTexts =
    grammar && dfa ? findSampleTexts(grammar, code.user.tokens, returned, dfa) : new Map();

  if (automaton) checkConflicts(automaton, explainOptions(sampleTexts), diagnostics);
  const tables = automaton && buildTables(automaton);
  const isWhole = (!options.grammar === !grammar && !options.scanner === !spec) || undefined;
  const subject = { ...code, returned, grammar, automaton, tables, spec, dfa, isWhole } as const;
  if (actions) checkActions({ ...subject, grammar: grammar && asWritten(grammar) }, diagnostics);

  const stages = { grammar, automaton, tables, spec, dfa, code: code.user, sampleTexts };
  return {
    options,
    ...stages,
    ...verdictOf(publishAll(withJisonAlone(diagnostics.list), options, spec)),
  };
}

/** An example, the cause and a fix for each conflict, with source text when there is a scanner. */
export function explanationsOf({
  automaton,
  sampleTexts,
}: Analysis): readonly ConflictExplanation[] {
  return automaton ? explainConflicts(automaton, explainOptions(sampleTexts)) : [];
}

export function grammarOptionsOf(options: GenerateOptions): GrammarOptions {
  return {
    actions: options.actions ?? true,
    defines: options.define,
    forcedDefines: options.forceDefine,
    yacc: options.yacc,
    locations: options.locations,
    trace: options.debug,
    prefix: options.namePrefix,
  };
}

export function scannerOptionsOf(options: GenerateOptions): ScannerOptions {
  return {
    actions: options.actions ?? true,
    options: options.scannerOptions,
    limits: limitsOf(options),
  };
}

export function limitsOf({ limits = {} }: GenerateOptions): Limits {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return { ...defaultLimits, ...Object.fromEntries(given) };
}

export function verdictOf(diagnostics: Diagnostic[]): Pick<Analysis, "diagnostics" | "ok"> {
  return { diagnostics, ok: diagnostics.every(({ severity }) => severity !== "error") };
}

function explainOptions(texts: Analysis["sampleTexts"]): ExplainOptions {
  return texts.size > 0 ? { sampleText: (token) => texts.get(token) } : {};
}

/** The outcome of options that are wrong in themselves. */
export function refuse(problems: readonly string[]): Analysis {
  const options = {};
  const diagnostics = new Diagnostics();
  for (const problem of problems)
    diagnostics.error("invalid-options", spanOf({ name: "<options>", text: "" }, 0), problem);
  return {
    options,
    code: new UserCode({}, new Map()),
    sampleTexts: new Map(),
    ...verdictOf(publishAll(diagnostics.list, options)),
  };
}
