import { compile, type Compilation, type TextFile } from "@tsbison/compiler";
import { readSpecs, sourcesOf } from "./files/read-specs.ts";
import type { Target } from "./target.ts";

let succeeded = false;

/** Whether this process has taken some files through every stage. */
export function hasCompiled(): boolean {
  return succeeded;
}

export interface CompiledTarget extends Compilation {
  /** The specs, for drawing diagnostics. */
  readonly sources: readonly TextFile[];
}

export function compileTarget(target: Target): CompiledTarget {
  const options = readSpecs(target);
  const compilation = compile(options);
  succeeded ||= compilation.ok;
  return { ...compilation, sources: sourcesOf(options) };
}
