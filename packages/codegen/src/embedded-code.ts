import {
  readCode,
  type CodeFacts,
  type CodeKind,
  type Diagnostics,
  type Span,
} from "@tsbison/core";
import type { Action, Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import type { CodeIndex } from "./model.ts";

export interface CodePiece {
  readonly span: Span;
  readonly kind: CodeKind;
  readonly action?: Action;
}

/** Parses all the code of both files, and reports each piece that is not TypeScript. */
export function readEmbeddedCode(
  { grammar, spec }: { grammar?: Grammar; spec?: ScannerSpec },
  diagnostics: Diagnostics,
): CodeIndex {
  const index = new Map<Span, CodeFacts>();
  // Many symbols share one tag, each with a span of its own.
  const byPlace = new Map<string, CodeFacts | undefined>();
  const pieces = [...(grammar ? grammarPieces(grammar) : []), ...(spec ? scannerPieces(spec) : [])];
  const words = grammar?.symbols
    .slice(0, grammar.tokenCount)
    .map(({ identifier = "" }) => grammar.settings.tokenPrefix + identifier)
    .filter((name) => /^[a-z]+$/.test(name));
  for (const { span, kind, action } of pieces) {
    const place = `${span.file === grammar?.file} ${span.file.name} ${span.start} ${span.end}`;
    if (!byPlace.has(place)) {
      const references = action?.references.map((reference) => reference.span);
      const tokens = kind === "action" && !action && words?.length ? new Set(words) : undefined;
      byPlace.set(place, readCode(span, kind, diagnostics, references, tokens));
    }
    const facts = byPlace.get(place);
    if (facts) index.set(span, facts);
  }
  return index;
}

export function grammarPieces({ code, rules, symbols, settings }: Grammar): CodePiece[] {
  const actions = unique([
    ...code.initialActions,
    ...rules.map((rule) => rule.action),
    ...symbols.flatMap((symbol) => [symbol.destructor, symbol.printer]),
  ]);
  const explicitTypes = actions.flatMap(({ references }) =>
    references.map((reference) => reference.explicitType?.type),
  );
  return [
    ...piecesOf("module", [...code.top, ...code.shared, ...code.prologue, code.epilogue]),
    ...piecesOf("instance", code.instance),
    ...piecesOf("type", [
      settings.valueType,
      ...[...(code.union ?? []), ...code.parameters].map(({ type }) => type),
      ...symbols.map((symbol) => symbol.valueType?.type),
      ...explicitTypes,
    ]),
    ...actions.map((action): CodePiece => ({ span: action.code, kind: "action", action })),
  ];
}

export function scannerPieces({ code, rules, endOfFileRules }: ScannerSpec): CodePiece[] {
  const actions = [...rules, ...endOfFileRules].map((rule) => rule.action);
  return [
    ...piecesOf("module", [...code.top, ...code.prologue, ...code.epilogue]),
    ...piecesOf("instance", code.instance),
    ...piecesOf("type", [code.extraType, ...code.parameters.map(({ type }) => type)]),
    ...piecesOf("macro", [code.userAction, code.userInit, code.postAction, code.yyterminate]),
    ...piecesOf("macroExpression", [code.yywrap]),
    ...piecesOf("action", [...code.onEntry, ...actions]),
  ];
}

function piecesOf(kind: CodeKind, spans: readonly (Span | undefined)[]): CodePiece[] {
  return unique(spans).map((span) => ({ span, kind }));
}

export function unique<T>(items: readonly (T | undefined)[]): T[] {
  return [...new Set(items)].filter((item) => item !== undefined);
}
