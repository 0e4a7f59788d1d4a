import { textOf, type SourceFile, type Span } from "@tsbison/core";
import { SymbolKind, type DocumentSymbol } from "vscode-languageserver";
import type { NameKind } from "../names/index.ts";
import { holds, type Program } from "../program.ts";

const KINDS: Partial<Record<NameKind, SymbolKind>> = {
  token: SymbolKind.EnumMember,
  nonterminal: SymbolKind.Function,
  label: SymbolKind.Class,
  definition: SymbolKind.Constant,
  condition: SymbolKind.Namespace,
};

/** The definitions of a file in its order, each label under its rule, and a scanner's rules. */
export function outlineOf(program: Program, file: SourceFile): DocumentSymbol[] {
  const entry = (
    name: string,
    kind: SymbolKind,
    span: Span,
    extent: Span = span,
  ): DocumentSymbol => {
    const whole = {
      file,
      start: Math.min(span.start, extent.start),
      end: Math.max(span.end, extent.end),
    };
    return { name, kind, range: program.rangeOf(whole), selectionRange: program.rangeOf(span) };
  };
  const outline: DocumentSymbol[] = [];
  let rule: { symbol: DocumentSymbol; extent: Span } | undefined;
  for (const { kind, name, span, extent, role } of program.mentions) {
    const shown = KINDS[kind];
    if (span.file !== file || role !== "definition" || !shown || !program.isWritten(span)) continue;
    const symbol = entry(name, shown, span, extent);
    if (kind === "label" && rule && holds(rule.extent, { file, offset: span.end }))
      (rule.symbol.children ??= []).push(symbol);
    else outline.push(symbol);
    if (kind === "nonterminal") rule = { symbol, extent: extent ?? span };
  }
  const { spec } = program.sketch;
  const rules = spec?.file === file ? [...spec.rules, ...spec.endOfFileRules] : [];
  for (const { span, action } of rules.toSorted((a, b) => a.span.start - b.span.start)) {
    if (textOf(span).trim()) outline.push(entry(textOf(span), SymbolKind.String, span, action));
  }
  return outline;
}
