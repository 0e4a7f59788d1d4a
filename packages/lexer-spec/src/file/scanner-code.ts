import { CodeLexer, textOf, type Dialect, type Span } from "@tsbison/core";
import type { ScannerCode } from "../model.ts";
import type { Reporter } from "../reporter.ts";
import type { DefinitionsSection } from "./definitions-section.ts";
import { cutPreprocessorLines, type Macros } from "./macros.ts";

export const NO_CODE: ScannerCode = {
  top: [],
  prologue: [],
  instance: [],
  onEntry: [],
  epilogue: [],
  parameters: [],
};

/** Gathers the code of all three sections, with the macros and the options that hold code. */
export function collectCode(
  section: DefinitionsSection,
  onEntry: readonly Span[],
  epilogue: readonly Span[],
  report: Reporter,
): ScannerCode {
  const { values } = section.options;
  const macros: Macros = {
    userAction: values.get("pre-action"),
    userInit: values.get("user-init"),
    postAction: values.get("post-action"),
    yyterminate: values.get("yyterminate"),
    extraType: values.get("extra-type"),
  };
  const cut = (blocks: readonly Span[]): Span[] =>
    blocks.flatMap((block) => cutPreprocessorLines(block, macros, report));
  const blocks = {
    top: cut(section.top),
    prologue: cut(section.prologue),
    instance: cut(section.instance),
    onEntry: cut(onEntry),
    epilogue: cut(epilogue),
  };
  return { ...blocks, parameters: section.parameters, ...macros };
}

/** Whether code names REJECT outside its strings and comments. */
export function namesReject(code: Span | undefined, dialect: Dialect): boolean {
  if (!code || !/REJECT|yyreject/.test(textOf(code))) return false;
  const { text } = code.file;
  const lexer = new CodeLexer(text, code.start, dialect, code.end);
  while (lexer.next() !== "end") {
    if (/^(?:REJECT|yyreject)$/.test(lexer.token) && text[lexer.start - 1] !== ".") return true;
  }
  return false;
}
