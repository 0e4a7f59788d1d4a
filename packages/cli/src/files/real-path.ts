import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const MOST_LINKS = 40;

/** Where a path leads once its links are followed, even if nothing is there yet. */
export function realPathOf(path: string, links = 0): string {
  try {
    // Asking first is far quicker than catching an error.
    if (existsSync(path)) return realpathSync.native(path);
    if (dirname(path) === path || links > MOST_LINKS) return resolve(path);
    const folder = realPathOf(dirname(path), links);
    const place = join(folder, basename(path));
    const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPathOf(resolve(folder, readlinkSync(place)), links + 1) : place;
  } catch {
    // Whoever uses the path will say what is wrong with it.
    return resolve(path);
  }
}
