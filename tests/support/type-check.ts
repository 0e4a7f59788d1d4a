// `tsbison check` uses the project's own TypeScript. Version 7 takes a tenth of the time of the one
// that tsbison brings, so the quick run checks with that, and the long run with tsbison's.
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, root, tsbison, type Files } from "./cli.ts";
import { isLongRun } from "./scale.ts";

export const USUAL_TYPESCRIPT = isLongRun ? "typescript" : "typescript7";

/** An empty folder, in and below which this run's TypeScript is the project's. */
export function typeScriptProject(files: Files = {}): string {
  const project = folderWith(files);
  mkdirSync(join(project, "node_modules"));
  const links = { typescript: USUAL_TYPESCRIPT, "@types": "@types" };
  for (const [name, target] of Object.entries(links)) {
    symlinkSync(join(root, "node_modules", target), join(project, "node_modules", name));
  }
  return project;
}

/** Runs `tsbison check -Wall` on files of one of the repository's folders. */
export function checkInCopy(folder: string, files: readonly string[]) {
  const cwd = join(typeScriptProject({ "package.json": '{ "type": "module" }' }), "copy");
  cpSync(join(root, folder), cwd, { recursive: true });
  return tsbison(["check", "-Wall", ...files], { cwd });
}
