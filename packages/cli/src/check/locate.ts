// Takes TypeScript's errors from the generated modules back to the .y and .l files.
import type { EmittedModule } from "@tsbison/codegen";
import {
  byPlaceIn,
  CodeLines,
  publishDiagnostic,
  type Diagnostic,
  type TextFile,
} from "@tsbison/compiler";
import { normalizeSource, spanOf } from "@tsbison/core";
import type { Position, SourceFile, Span } from "@tsbison/core";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { BECOME_MODULE } from "../files/module-type.ts";
import { readText } from "../files/read-text.ts";
import { wordLength } from "../word-length.ts";
import { reword } from "./reword.ts";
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
      const origin = originIn(module, offsetIn(module, at));
      if (origin && !IN_COMMONJS.includes(error.code))
        located.push(publishDiagnostic(reword(error, origin, compiled)));
      else generated.push(error);
    } else if (at && existsSync(at.file)) {
      const file = otherFile(at.file);
      located.push(asItIs(error, wordAt(file, offsetIn(file, at))));
    } else {
      // It is about the options, which the check's own tsconfig inherits.
      const file = tsconfig ? otherFile(tsconfig) : compiled.sources[0];
      located.push(asItIs(error, spanOf(file, 0)));
    }
  }
  // An error in tsbison's own text mostly follows from one in the user's.
  const diagnostics = located.length > 0 ? located : inGeneratedCode(generated, compiled, tsconfig);
  return {
    diagnostics: inOrder(diagnostics, compiled.sources),
    sources: [...compiled.sources, ...others.values()],
  };
}

function offsetIn({ text }: TextFile, { line, column }: Position): number {
  return Math.min(
    new CodeLines(text).offsetOf({ line: line - 1, column: column - 1 }),
    text.length,
  );
}

/** The user's text that stands behind an offset of the module. */
function originIn(
  { origins, text }: EmittedModule,
  offset: number,
): { span: Span; generated?: string } | undefined {
  const index = origins.findLastIndex((each) => each.offset <= offset);
  const { span, isVerbatim, offset: start } = origins[index];
  if (!span) return undefined;
  if (isVerbatim) return { span: wordAt(span.file, span.start + offset - start) };
  return { span, generated: text.slice(start, origins[index + 1]?.offset) };
}

function wordAt(file: SourceFile, start: number): Span {
  return spanOf(file, start, start + wordLength(file.text.slice(start)));
}

function asItIs({ message, details }: TscError, span: Span): Diagnostic {
  const notes = details.map((detail) => ({ message: detail }));
  return publishDiagnostic({ severity: "error", code: "type-error", message, span, notes });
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
      return asItIs({ ...error, message, details }, spanOf(sources[0], 0));
    },
  );
}

/** The specs first, and each error once, though its text may be copied to several places. */
function inOrder(diagnostics: readonly Diagnostic[], specs: readonly TextFile[]): Diagnostic[] {
  const files = [...specs.map(({ name }) => name), ...diagnostics.map(({ file }) => file)];
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].sort(byPlaceIn(files));
}
