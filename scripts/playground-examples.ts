import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { importedFiles } from "../packages/cli/src/files/imported-files.ts";
import type { Example } from "../packages/workbench/src/playground/project.ts";

/** The first is the one that the page opens with. */
const FIRST = "examples/calc";
const PARENTS = ["packages/workbench/examples", "examples", "grammars"];

/** The menu of the playground: each folder that holds a grammar, a scanner or a pair. */
export function playgroundExamples(root: string): Example[] {
  const folders = PARENTS.filter((parent) => existsSync(join(root, parent))).flatMap((parent) =>
    readdirSync(join(root, parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${parent}/${name}`)
      .sort(),
  );
  return [...new Set([FIRST, ...folders])].flatMap((folder) => exampleIn(join(root, folder)) ?? []);
}

function exampleIn(example: string): Example | undefined {
  const folder = existsSync(join(example, "src")) ? join(example, "src") : example;
  const find = (pattern: RegExp, parent = folder): { name: string; text: string } | undefined => {
    const name = readdirSync(parent)
      .sort()
      .find((each) => pattern.test(each));
    return name === undefined
      ? undefined
      : { name, text: readFileSync(join(parent, name), "utf8") };
  };
  const [grammar, scanner] = [find(/\.y$/), find(/\.l$/)];
  const specs = [grammar, scanner].filter((file) => file !== undefined);
  if (specs.length === 0) return undefined;
  const input = find(/^sample\./, example)?.text;
  return {
    name: basename(example),
    project: { grammar, scanner, input, imported: importedFiles(specs, folder) },
  };
}
