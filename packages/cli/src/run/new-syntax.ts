// Decorators, `accessor` and `using`: sucrase passes them on, and Node 20 cannot run them.
import { CodeLexer } from "@tsbison/core";
import type { TranspileOutput } from "typescript";
import { loadTypeScript } from "./aliases.ts";

const NEW_SYNTAX = /@|accessor[ \t]+[#\p{ID_Start}$_]|using[ \t]+[\p{ID_Start}$_]/uy;

/** A quick look at a .y or .l file: only a class has decorators or `accessor` members. */
export function mayHaveNewSyntax(text: string): boolean {
  return /\b(?:class|using)\b/.test(text);
}

export function hasNewSyntax(text: string): boolean {
  const lexer = new CodeLexer(text, 0, "typescript");
  while (lexer.next() !== "end") {
    NEW_SYNTAX.lastIndex = lexer.start;
    if (NEW_SYNTAX.test(text)) return true;
  }
  return false;
}

export function compileForNode(text: string): TranspileOutput {
  const ts = loadTypeScript();
  const { ScriptTarget, ModuleKind } = ts;
  const compilerOptions = {
    target: ScriptTarget.ES2022,
    module: ModuleKind.ESNext,
    sourceMap: true,
  };
  const compiled = ts.transpileModule(text, { compilerOptions });
  return { ...compiled, outputText: compiled.outputText.replace(/\/\/# sourceMappingURL=.*$/, "") };
}
