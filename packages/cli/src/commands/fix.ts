import * as fs from "node:fs";
import { join, parse } from "node:path";
import { FileError, UsageError } from "../failure.ts";
import { namesIn, refuseUnreadable } from "../files/read-text.ts";
import { realPathOf } from "../files/real-path.ts";
import { guard, replaceFiles, type Replacement } from "../files/replace-files.ts";
import { applyFixes, type Contents } from "../fix/apply-fixes.ts";
import type { Reporter } from "../reporter.ts";
import { isStream, specKindOf, specsOf, type Target } from "../target.ts";
import { show, STDERR } from "../terminal.ts";
import { forTargets, type Job } from "./each-target.ts";
import { notASpec } from "./operands.ts";

/** `tsbison fix`, and bison's `-u`, which also keeps each old file as `FILE~`. */
export function fix(job: Job, more: readonly string[], keepsBackups: boolean): Promise<number> {
  if (job.watches) throw new UsageError("fix has no --watch");
  const paths = [...new Set([...specsOf(job.given), ...more])];
  if (paths.some(isStream)) throw new UsageError("fix changes files, and cannot change a stream");
  const stray = paths.find((path) => !specKindOf(path));
  if (stray !== undefined) throw notASpec(stray);
  return forTargets(job, (targets, reporter) =>
    fixTargets(more.length > 0 ? paired(paths, job.given) : targets, reporter, keepsBackups),
  );
}

/** Among several files, a scanner goes with the grammar of the same name. */
function paired(paths: readonly string[], options: Target): Target[] {
  const targets: Target[] = [];
  const stemOf = (path: string): string => path.slice(0, -parse(path).ext.length);
  for (const path of paths) {
    const kind = specKindOf(path)!;
    const partner = targets.find(
      (each) => !each[kind] && stemOf(specsOf(each)[0]) === stemOf(path),
    );
    if (partner) partner[kind] = path;
    else targets.push({ ...options, grammar: undefined, scanner: undefined, [kind]: path });
  }
  return targets;
}

/** Changes all of the files or none. Tells whether no error is left in them. */
async function fixTargets(
  targets: Target[],
  reporter: Reporter,
  keepsBackups: boolean,
): Promise<boolean> {
  // By their real paths, since two targets may share a file under two names.
  const files = new Map<string, { name: string; before: Buffer; after: Buffer }>();
  const fileAt = (name: string): { after: Buffer } => {
    refuseUnreadable(name);
    const path = realPathOf(name);
    if (!fs.statSync(path).isFile()) throw new FileError(name, "this is not a plain file");
    if (!files.has(path)) {
      const before = fs.readFileSync(path);
      files.set(path, { name, before, after: before });
    }
    return files.get(path)!;
  };
  const results = targets.map((given) => {
    const paths = specsOf(given);
    const target = withPartner(given);
    const contents: Contents = new Map(specsOf(target).map((name) => [name, fileAt(name).after]));
    const mended = applyFixes(target, paths, contents);
    for (const name of paths) fileAt(name).after = mended.contents.get(name)!;
    const left = mended.left.filter(({ file, written }) => {
      const path = written?.file ?? file;
      return paths.includes(path) || !specsOf(target).includes(path);
    });
    return { ...mended, left };
  });

  const changed = [...files].filter(([, { before, after }]) => !before.equals(after));
  await replaceFiles(
    changed.flatMap(([path, { name, before, after }]): Replacement[] => {
      // Renaming over a file would get round its being read-only.
      guard(name, () => fs.accessSync(path, fs.constants.W_OK));
      const old = fs.statSync(path);
      const backup = { name: `${name}~`, path: `${path}~`, data: before, old };
      return [...(keepsBackups ? [backup] : []), { name, path, data: after, old }];
    }),
  );

  const fixed = results.flatMap((each) => each.fixed);
  const left = results.flatMap((each) => each.left);
  for (const { file, line, message } of fixed) show(STDERR, `${file}:${line}: fixed: ${message}\n`);
  for (const each of results) reporter.report(each.left, each.sources);
  const names = changed.map(([, { name }]) => (keepsBackups ? `${name} (backup: ${name}~)` : name));
  const done = names.length > 0 ? `updated ${names.join(", ")}` : "changed nothing";
  show(STDERR, `tsbison: ${done}; ${left.length || "nothing"} left for you to mend\n`);
  return left.every(({ severity }) => severity !== "error");
}

/**
 * A file that is named alone is read with the other file of its name, which is not changed. That one
 * may declare a token `NULL` or a function `abs`, which would otherwise be taken for C's.
 */
function withPartner(target: Target): Target {
  const [path, second] = specsOf(target);
  if (second !== undefined || target.config !== undefined) return target;
  const kind = target.grammar === undefined ? "grammar" : "scanner";
  const { dir, name } = parse(path);
  const partner = namesIn(dir || ".")
    .filter((each) => parse(each).name === name && specKindOf(each) === kind)
    .map((each) => join(dir, each))
    .find((each) => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
  return { ...target, [kind]: partner };
}
