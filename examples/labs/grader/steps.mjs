import { copyFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** `graded` are the files that the student writes. The starter's other files are given. */
export const STEPS = [
  { name: "1-scanner", graded: ["pebble.l"] },
  { name: "2-grammar", graded: ["pebble.y"] },
  { name: "3-tree", graded: ["pebble.y", "check.ts"] },
  { name: "4-machine", graded: ["compile.ts"] },
].map(({ name, graded }, index) => ({
  number: index + 1,
  home: fileURLToPath(new URL(`../${name}`, import.meta.url)),
  graded,
}));

/** Source files, but not the modules that tsbison has generated there. */
function sourcesIn(folder) {
  const isSource = (name) => /^[^.]+\.(y|l|ts)$/.test(name);
  const names = existsSync(folder) ? readdirSync(folder).filter(isSource) : [];
  return names.map((name) => [name, join(folder, name)]);
}

/**
 * Fills `scratch` with the student's files, the given files as they were given, and an earlier
 * step's solution for any file that is missing. Gives a note for each solution so used.
 */
export function assemble(step, folder, scratch) {
  const given = new Map();
  const solved = new Map();
  for (const { home, graded } of STEPS.slice(0, step.number)) {
    for (const [name, path] of sourcesIn(join(home, "starter"))) {
      if (graded.includes(name)) given.delete(name);
      else given.set(name, path);
    }
    for (const [name, path] of sourcesIn(join(home, "solution"))) solved.set(name, path);
  }
  const own = new Map(sourcesIn(folder));
  for (const [name, path] of new Map([...solved, ...own, ...given])) {
    copyFileSync(path, join(scratch, name));
  }
  return [...solved.keys()]
    .filter((name) => !own.has(name))
    .map((name) => `Using the solution's ${name}, since the folder has none.`);
}
