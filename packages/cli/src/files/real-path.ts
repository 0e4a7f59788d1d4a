import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCodeOf } from "../failure.ts";

/** Where a path leads once its links are followed, even if nothing is there yet. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCodeOf(error) !== "ENOENT" || dirname(path) === path) return resolve(path);
  }
  const folder = realPathOf(dirname(path));
  const link = linkAt(join(folder, basename(path)));
  return link === undefined ? join(folder, basename(path)) : realPathOf(resolve(folder, link));
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
