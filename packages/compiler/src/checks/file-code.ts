import type { CodeIndex } from "@tsbison/codegen";
import {
  ambientNames,
  textOf,
  type CodeFacts,
  type NameUse,
  type Parameter,
  type Span,
} from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";

export interface Piece {
  readonly span: Span;
  /** Absent when the piece is not valid TypeScript. */
  readonly facts?: CodeFacts;
}

/** The embedded code of one file, sorted by when it runs. */
export interface FileCode {
  /** The rules' actions. */
  readonly actions: readonly Piece[];
  /** Other statements that run inside `yylex` or `yyparse`. */
  readonly hooks: readonly Piece[];
  /** Module-level code, with the other file's, and the file's `%code instance`. */
  readonly helpers: readonly Piece[];
  /** The file's own module-level code. */
  readonly outside: readonly Piece[];
  /** All of the file's own code. */
  readonly all: readonly Piece[];
  /** Every piece was read, so a check may conclude from what it does not find. */
  readonly isComplete: boolean;
  /** What the actions can see of the user's names. */
  readonly declared: ReadonlySet<string>;
  /** Those of them that only the actions can see: parameters, and the names of each instance. */
  readonly locals: ReadonlyMap<string, Span | undefined>;
}

type Spans = readonly (Span | undefined)[];

interface Parts {
  readonly actions: Spans;
  readonly hooks: Spans;
  readonly outside: Spans;
  readonly instance: Spans;
  readonly parameters: readonly Parameter[];
}

/** As with C's `extern`, each file may use what the other declares at module level. */
export function sortCode(
  grammar: Grammar | undefined,
  spec: ScannerSpec | undefined,
  index: CodeIndex,
): { ofGrammar?: FileCode; ofScanner?: FileCode } {
  const ofGrammar = grammar && grammarParts(grammar);
  const ofScanner = spec && scannerParts(spec);
  const parameters = [ofGrammar, ofScanner].flatMap((parts) => parts?.parameters ?? []);
  const gather = (parts: Parts, other: Parts | undefined, hidden: Parameter["scope"]): FileCode => {
    const [actions, hooks, outside, instance, foreign] = [
      ...[parts.actions, parts.hooks, parts.outside, parts.instance, other?.outside ?? []],
    ].map((spans) => piecesOf(spans, index));
    const all = [...outside, ...instance, ...hooks, ...actions];
    const global = new Set(
      [...outside, ...foreign].flatMap(declarationsOf).map(({ name }) => name),
    );
    const locals = new Map(
      [
        ...parameters
          .filter(({ scope }) => scope !== hidden)
          .map(({ name, nameSpan }) => ({ name, span: nameSpan })),
        ...[...instance, ...hooks].flatMap(declarationsOf),
      ]
        .filter(({ name }) => !global.has(name))
        .map(({ name, span }) => [name, span]),
    );
    const declared = new Set([...global, ...locals.keys()]);
    const helpers = [...outside, ...foreign, ...instance];
    const isComplete = all.every(({ facts }) => facts);
    return { actions, hooks, helpers, outside, all, isComplete, declared, locals };
  };
  return {
    ofGrammar: ofGrammar && gather(ofGrammar, ofScanner, "scanner"),
    ofScanner: ofScanner && gather(ofScanner, ofGrammar, "parser"),
  };
}

function scannerParts({ code, rules, endOfFileRules }: ScannerSpec): Parts {
  const { userAction, userInit, postAction, yywrap, yyterminate, instance, parameters } = code;
  return {
    actions: [...rules, ...endOfFileRules].map((rule) => rule.action),
    hooks: [...code.onEntry, userAction, userInit, postAction, yywrap, yyterminate],
    outside: [...code.top, ...code.prologue, ...code.epilogue],
    instance,
    parameters,
  };
}

function grammarParts({ code, rules, symbols }: Grammar): Parts {
  const ofSymbols = symbols.flatMap((symbol) => [symbol.destructor, symbol.printer]);
  return {
    actions: rules.map((rule) => rule.action?.code),
    hooks: [...code.initialActions, ...ofSymbols].map((action) => action?.code),
    outside: [...code.top, ...code.shared, ...code.prologue, code.epilogue],
    instance: code.instance,
    parameters: code.parameters,
  };
}

export function usesIn(pieces: readonly Piece[]): NameUse[] {
  return pieces.flatMap(({ facts }) => facts?.names ?? []);
}

/** `yylval`, under any prefix, or one of its accessors. */
export function isValue({ name }: NameUse): boolean {
  return name.endsWith("lval");
}

/** Neither the piece nor the file's helpers declare the name. */
export function isFree(use: NameUse, code: FileCode): boolean {
  return !use.isOwn && !code.declared.has(use.name);
}

/** The piece may run a function of the file's own. */
export function usesHelpers(facts: CodeFacts, code: FileCode): boolean {
  return facts.names.some(
    (use) => use.role !== "type" && !use.isOwn && code.declared.has(use.name),
  );
}

function piecesOf(spans: Spans, index: CodeIndex): Piece[] {
  return [...new Set(spans)].flatMap((span) => (span ? [{ span, facts: index.get(span) }] : []));
}

interface Named {
  readonly name: string;
  readonly span?: Span;
}

/** Code that does not parse is taken to declare every word in it that it does not plainly call. */
function declarationsOf({ span, facts }: Piece): readonly Named[] {
  if (facts)
    return [...facts.declarations, ...ambientNames(textOf(span)).map((name) => ({ name }))];
  const words = textOf(span).matchAll(/(function\s+)?([\p{ID_Continue}$]+)(\()?/gu);
  return [...words].flatMap(([, keyword, name, call]) => (keyword || !call ? [{ name }] : []));
}
