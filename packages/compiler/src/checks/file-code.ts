import type { CodeIndex } from "@tsbison/codegen";
import { textOf, type CodeFacts, type Declaration, type NameUse, type Span } from "@tsbison/core";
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
  /** Code whose declarations all the rest can see. */
  readonly helpers: readonly Piece[];
  readonly all: readonly Piece[];
  /** Every piece was read, so a check may conclude from what it does not find. */
  readonly isComplete: boolean;
  /** What the helpers declare, with the parameters. */
  readonly declared: ReadonlyMap<string, Declaration["kind"]>;
}

export function scannerCodeOf(
  spec: ScannerSpec,
  grammar: Grammar | undefined,
  index: CodeIndex,
): FileCode {
  const { code } = spec;
  const parameters = grammar?.code.parameters.filter(({ scope }) => scope !== "parser") ?? [];
  const shared = piecesOf(grammar?.code.shared ?? [], index).flatMap(declarationsOf);
  return gather(
    piecesOf(
      [...spec.rules, ...spec.endOfFileRules].map((rule) => rule.action),
      index,
    ),
    piecesOf(
      [
        ...code.onEntry,
        code.userAction,
        code.userInit,
        code.postAction,
        code.yywrap,
        code.yyterminate,
      ],
      index,
    ),
    piecesOf([...code.top, ...code.prologue, ...code.instance, ...code.epilogue], index),
    [...code.parameters, ...parameters, ...shared],
  );
}

export function grammarCodeOf(grammar: Grammar, index: CodeIndex): FileCode {
  const { code } = grammar;
  const ofSymbols = grammar.symbols.flatMap((symbol) => [symbol.destructor, symbol.printer]);
  return gather(
    piecesOf(
      grammar.rules.map((rule) => rule.action?.code),
      index,
    ),
    piecesOf(
      [...code.initialActions, ...ofSymbols].map((action) => action?.code),
      index,
    ),
    piecesOf(
      [...code.top, ...code.shared, ...code.prologue, ...code.instance, code.epilogue],
      index,
    ),
    code.parameters,
  );
}

export function usesIn(pieces: readonly Piece[]): NameUse[] {
  return pieces.flatMap(({ facts }) => facts?.names ?? []);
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

function piecesOf(spans: readonly (Span | undefined)[], index: CodeIndex): Piece[] {
  return [...new Set(spans)].flatMap((span) => (span ? [{ span, facts: index.get(span) }] : []));
}

type Named = Pick<Declaration, "name"> & Partial<Pick<Declaration, "kind">>;

function gather(
  actions: Piece[],
  hooks: Piece[],
  helpers: Piece[],
  given: readonly Named[],
): FileCode {
  const all = [...helpers, ...hooks, ...actions];
  const declarations = [...given, ...[...helpers, ...hooks].flatMap(declarationsOf)];
  const declared = new Map(declarations.map(({ name, kind = "value" }) => [name, kind]));
  return { actions, hooks, helpers, all, declared, isComplete: all.every(({ facts }) => facts) };
}

/** Code that does not parse is taken to declare every word in it that it does not plainly call. */
function declarationsOf({ span, facts }: Piece): readonly Named[] {
  if (facts) return [...facts.declarations, ...ambientNames(textOf(span))];
  const words = textOf(span).matchAll(/(function\s+)?([\p{ID_Continue}$]+)(\()?/gu);
  return [...words].flatMap(([, keyword, name, call]) => (keyword || !call ? [{ name }] : []));
}

/** What `declare` promises will be there when the code runs. */
function ambientNames(text: string): Named[] {
  const keyword = /\bdeclare\s+global\b/.test(text) ? "" : String.raw`declare\s+`;
  const pattern = String.raw`\b${keyword}(?:const|let|var|function|class|enum)\s+([\w$]+)`;
  return Array.from(text.matchAll(new RegExp(pattern, "g")), ([, name]) => ({ name }));
}
