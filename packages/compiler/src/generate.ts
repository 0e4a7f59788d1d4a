import { refuse } from "./analyze.ts";
import type { GenerateOptions, GenerateResult, TextFile } from "./api.ts";
import { compile, type Compilation } from "./compile.ts";
import { toDeclarations } from "./javascript/declarations.ts";
import { toJavaScript } from "./javascript/strip-types.ts";
import { shapeProblems } from "./option-shapes.ts";
import { targetOf } from "./output/file-names.ts";
import { filesOf, type Module } from "./output/module.ts";

/** Generates the modules for a grammar, a scanner or both. It touches no file system. */
export function generate(options: GenerateOptions): GenerateResult {
  const problems = shapeProblems(options);
  if (problems.length > 0) return { files: [], diagnostics: refuse(problems).diagnostics };
  return resultOf(compile(options));
}

export function resultOf({
  options,
  ok,
  modules,
  reports,
  diagnostics,
}: Compilation): GenerateResult {
  if (!ok) return { files: [], diagnostics };
  const filesFor = (module: Module): TextFile[] =>
    targetOf(options) === "js"
      ? [...filesOf(toJavaScript(module), options), toDeclarations(module)]
      : filesOf(module, options);
  const files = [
    ...modules.flatMap(filesFor),
    ...reports.map(({ name, text }) => ({ name, text })),
  ];
  return { files, diagnostics };
}
