import { compile, type Compilation, type Purpose, type TextFile } from "@tsbison/compiler";
import { dirname, resolve } from "node:path";
import { JoinedFiles } from "./files/joined-files.ts";
import { modulesFolderOf, pathOf } from "./files/placement.ts";
import { readSpec, readSpecs, sourcesOf } from "./files/read-specs.ts";
import { specsOf, type Target } from "./target.ts";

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
}

export function compileTarget(
  target: Target,
  purpose?: Purpose,
  folder = modulesFolderOf(target),
): CompiledTarget {
  const options = readSpecs(target, folder);
  const more = (target.moreScanners ?? []).map((path) => readSpec(path, target, folder));
  const joined = more.length > 0 ? new JoinedFiles([options.scanner!, ...more]) : undefined;
  const whole = compile({ ...options, scanner: joined?.whole ?? options.scanner }, purpose);
  const compilation = joined?.takeApart(whole) ?? whole;
  succeeded ||= compilation.ok;
  const compiled = { ...compilation, sources: [...sourcesOf(options), ...more], folder };
  const [module] = compilation.modules;
  const named = module ? dirname(pathOf(module.name, target)) : folder;
  if (resolve(named) === resolve(folder)) return compiled;
  // A directive has moved the modules, and the specs' imports may have to follow them.
  const moved = specsOf(target).map((path) => readSpec(path, target, named));
  const isSame = moved.every(({ text }, at) => text === compiled.sources[at].text);
  return isSame ? { ...compiled, folder: named } : compileTarget(target, purpose, named);
}
