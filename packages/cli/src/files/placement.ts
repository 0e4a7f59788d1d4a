import { namesFolder } from "@tsbison/compiler";
import { basename, dirname, isAbsolute, join } from "node:path";
import { isStream, type Target } from "../target.ts";

/** The modules' folder, where the flags name one. */
function namedFolderOf({ outDir, output, filePrefix }: Target): string | undefined {
  const named = output ?? filePrefix;
  if (named === undefined) return outDir;
  const folder = namesFolder(named) ? named : dirname(named);
  return isAbsolute(named) ? folder : join(outDir ?? ".", folder);
}

/** The folder from which a spec's imports count. */
export function homeOf(spec: string): string {
  return isStream(spec) ? "." : dirname(spec);
}

/** As far as the flags tell: a directive such as `%output` may name another. */
export function modulesFolderOf(target: Target): string {
  return namedFolderOf(target) ?? homeOf(target.grammar ?? target.scanner ?? ".");
}

/** Where a file goes that the compiler calls `name`. */
export function pathOf(name: string, target: Target): string {
  return target.outDir === undefined ? name : join(namedFolderOf(target)!, basename(name));
}

/** The same, for a file that a flag may give another name or folder. */
export function chosenPath(
  chosen: string | boolean | undefined,
  name: string,
  target: Target,
): string {
  if (typeof chosen !== "string" || chosen === "") return pathOf(name, target);
  return namesFolder(chosen) ? join(chosen, basename(name)) : chosen;
}
