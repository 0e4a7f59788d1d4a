import { refuse } from "./analyze.ts";
import type { GenerateOptions, GenerateResult } from "./api.ts";
import { compile, type Compilation } from "./compile.ts";
import { declarationsOf } from "./javascript/declarations.ts";
import { javaScriptModule } from "./javascript/to-javascript.ts";
import { shapeProblems } from "./option-shapes.ts";
import { targetOf } from "./output/file-names.ts";
import { filesOf } from "./output/module.ts";

/** Generates the modules for a grammar, a scanner or both. It touches no file system. */
export function generate(options: GenerateOptions): GenerateResult {
  const problems = shapeProblems(options);
  if (problems.length > 0) return { files: [], diagnostics: refuse(problems).diagnostics };
  return resultOf(compile(options));
}

function resultOf({ options, ok, modules, reports, diagnostics }: Compilation): GenerateResult {
  if (!ok) return { files: [], diagnostics };
  const types = targetOf(options) === "js" ? declarationsOf(modules) : undefined;
  const files = modules.flatMap((module, index) =>
    types
      ? [...filesOf(javaScriptModule(module), options), types[index]]
      : filesOf(module, options),
  );
  return { files: [...files, ...reports.map(({ name, text }) => ({ name, text }))], diagnostics };
}
