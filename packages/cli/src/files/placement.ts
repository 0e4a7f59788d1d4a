import { basename, dirname, isAbsolute, join } from "node:path";
import type { Target } from "../target.ts";

/** The modules' folder, where the flags name one. */
export function namedFolderOf({ outDir, output, filePrefix }: Target): string | undefined {
  const named = output ?? filePrefix;
  if (named === undefined) return outDir;
  return isAbsolute(named) ? dirname(named) : join(outDir ?? ".", dirname(named));
}

export function modulesFolderOf(target: Target): string {
  return namedFolderOf(target) ?? dirname(target.grammar ?? target.scanner ?? ".");
}

/** Where a file goes that the compiler calls `name`. */
export function pathOf(name: string, target: Target): string {
  return target.outDir === undefined ? name : join(namedFolderOf(target)!, basename(name));
}
