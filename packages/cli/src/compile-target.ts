import { compile, type Compilation, type Purpose, type TextFile } from "@tsbison/compiler";
import { textOf, type Span } from "@tsbison/core";
import { dirname } from "node:path";
import { JoinedFiles } from "./files/joined-files.ts";
import { modulesFolderOf, pathOf } from "./files/placement.ts";
import { readSpec, readSpecs, sourcesOf } from "./files/read-specs.ts";
import { redirected } from "./files/redirect-imports.ts";
import type { Target } from "./target.ts";

let succeeded = false;

/** Whether this process has taken some files through every stage. */
export function hasCompiled(): boolean {
  return succeeded;
}

export interface CompiledTarget extends Compilation {
  /** The specs, for drawing diagnostics. */
  readonly sources: readonly TextFile[];
  /** Where the modules go. */
  readonly folder: string;
  /** What an import of a spec became there, if it had to change. */
  readonly movedImport: (specifier: Span) => string | undefined;
}

export function compileTarget(target: Target, purpose?: Purpose): CompiledTarget {
  const options = readSpecs(target);
  const more = (target.moreScanners ?? []).map((path) => readSpec(path, target));
  const joined = more.length > 0 ? new JoinedFiles([options.scanner!, ...more]) : undefined;
  const scanner = joined?.whole ?? options.scanner;
  const folderOf = (module: string): string => dirname(pathOf(module, target));
  const movedInto = (folder: string, specifier: Span): string | undefined => {
    const { name } = joined?.fileOf(specifier) ?? specifier.file;
    return redirected(textOf(specifier), name, folder);
  };
  const whole = compile(
    { ...options, scanner },
    { ...purpose, movedImport: (specifier, module) => movedInto(folderOf(module), specifier) },
  );
  const compilation = joined?.takeApart(whole) ?? whole;
  succeeded ||= compilation.ok;
  const [module] = compilation.modules;
  const folder = module ? folderOf(module.name) : modulesFolderOf(target);
  return {
    ...compilation,
    sources: [...sourcesOf(options), ...more],
    folder,
    movedImport: (specifier) => movedInto(folder, specifier),
  };
}
