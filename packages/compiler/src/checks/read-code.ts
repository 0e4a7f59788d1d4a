import { readEmbeddedCode, type CodeIndex } from "@tsbison/codegen";
import { Diagnostics, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { checkForC } from "./c/c-code.ts";
import { grammarCodeOf, scannerCodeOf, type FileCode } from "./file-code.ts";
import { checkLookalikes } from "./lookalikes.ts";

export interface Code {
  readonly index: CodeIndex;
  readonly ofGrammar?: FileCode;
  readonly ofScanner?: FileCode;
}

/** Parses the embedded code. Where the cause of a syntax error is known, that is reported instead. */
export function readCode(
  grammar: Grammar | undefined,
  spec: ScannerSpec | undefined,
  diagnostics: Diagnostics,
): Code {
  const syntax = new Diagnostics(diagnostics.isEnabled);
  const index = readEmbeddedCode({ grammar, spec }, syntax);
  const ofGrammar = grammar && grammarCodeOf(grammar, index);
  const ofScanner = spec && scannerCodeOf(spec, grammar, index);
  const reserved = new Set([
    ...(grammar?.symbols.flatMap(({ identifier }) => identifier ?? []) ?? []),
    ...(spec?.conditions.map(({ name }) => name) ?? []),
  ]);

  const explained: Span[] = [];
  for (const code of [ofGrammar, ofScanner]) {
    if (!code) continue;
    explained.push(...checkForC(code, reserved, diagnostics));
    for (const { span, facts } of code.all) {
      if (!facts && checkLookalikes(span, diagnostics)) explained.push(span);
    }
  }
  for (const { severity, category, span, message, notes, fix } of syntax.list) {
    const holds = ({ file, start, end }: Span): boolean =>
      file === span.file && start <= span.start && span.start <= end;
    if (severity === "warning") diagnostics.warn(category!, span, message, { notes, fix });
    else if (!explained.some(holds)) diagnostics.error(span, message, { notes, fix });
  }
  return { index, ofGrammar, ofScanner };
}
