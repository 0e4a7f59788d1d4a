// Finds the user's place for each error that tsc has printed.
import type { EmittedModule } from "@tsbison/codegen";
import {
  CodeLines,
  faultAsItIs,
  faultInModule,
  faultsInOrder,
  wordAt,
  publishDiagnostic,
  type Diagnostic,
  type TextFile,
} from "@tsbison/compiler";
import { normalizeSource, spanOf } from "@tsbison/core";
import type { Position, SourceFile } from "@tsbison/core";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { BECOME_MODULE } from "../files/module-type.ts";
import { readText } from "../files/read-text.ts";
import type { TscError } from "./tsc.ts";

type PlacedModule = EmittedModule & TextFile;

/** What TypeScript says of every import and export after `npm init` and `tsc --init`. */
const IN_COMMONJS = [1286, 1287, 1295];

export function locateErrors(
  errors: readonly TscError[],
  modules: readonly PlacedModule[],
  compiled: CompiledTarget,
  tsconfig: string | undefined,
): { diagnostics: Diagnostic[]; sources: TextFile[] } {
  const others = new Map<string, SourceFile>();
  const otherFile = (path: string): SourceFile => {
    if (!others.has(path)) others.set(path, normalizeSource(readText(relative(".", path))));
    return others.get(path)!;
  };
  const located: Diagnostic[] = [];
  const generated: TscError[] = [];
  for (const error of errors) {
    const { at } = error;
    const module = modules.find(({ name }) => name === at?.file);
    if (at && module) {
      const placed = faultInModule(error, module, offsetIn(module, at), compiled);
      if (placed && !IN_COMMONJS.includes(error.code)) located.push(placed);
      else generated.push(error);
    } else if (at && existsSync(at.file)) {
      const file = otherFile(at.file);
      located.push(faultAsItIs(error, wordAt(file, offsetIn(file, at))));
    } else {
      // It is about the options, which the check's own tsconfig inherits.
      const file = tsconfig ? otherFile(tsconfig) : compiled.sources[0];
      located.push(faultAsItIs(error, spanOf(file, 0)));
    }
  }
  // An error in tsbison's own text mostly follows from one in the user's.
  const diagnostics = located.length > 0 ? located : inGeneratedCode(generated, compiled, tsconfig);
  return {
    diagnostics: faultsInOrder(diagnostics, compiled.sources),
    sources: [...compiled.sources, ...others.values()],
  };
}

function offsetIn({ text }: TextFile, { line, column }: Position): number {
  return Math.min(
    new CodeLines(text).offsetOf({ line: line - 1, column: column - 1 }),
    text.length,
  );
}

function inGeneratedCode(
  errors: readonly TscError[],
  { sources }: CompiledTarget,
  tsconfig: string | undefined,
): Diagnostic[] {
  const settings = tsconfig ? ` under ${relative(".", tsconfig)}` : "";
  if (errors.some(({ code }) => IN_COMMONJS.includes(code))) {
    const message = `the modules are ES modules, but${settings} they count as CommonJS`;
    const fix = { message: `${BECOME_MODULE}, or turn off verbatimModuleSyntax` };
    return [
      publishDiagnostic({
        severity: "error",
        code: "type-error",
        message,
        span: spanOf(sources[0], 0),
        fix,
      }),
    ];
  }
  return [...new Map(errors.toReversed().map((error) => [error.code, error])).values()].map(
    (error) => {
      const { file, line, column } = error.at!;
      const message = `the generated code does not compile${settings}: ${error.message}`;
      const details = [...error.details, `at ${relative(".", file)}:${line}:${column}`];
      return faultAsItIs({ ...error, message, details }, spanOf(sources[0], 0));
    },
  );
}
