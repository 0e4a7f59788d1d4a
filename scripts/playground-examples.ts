import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { importedFiles } from "../packages/cli/src/files/imported-files.ts";
import type { Example } from "../packages/workbench/src/playground/project.ts";

/** The first is the one that the page opens with. */
const FIRST = "examples/calc";
const PARENTS = ["packages/workbench/examples", "examples", "grammars"];
/** Inputs short enough to step through, by the name of the example. They outrank its `sample`. */
const INPUTS = "packages/workbench/examples/inputs";
/** What a page cannot give an example. */
const NEEDS_NODE = /\bBuffer\b|["']node:(?!fs["'])/;

/** The menu of the playground: each folder that holds a grammar, a scanner or a pair. */
export function playgroundExamples(root: string): Example[] {
  const folders = PARENTS.filter((parent) => existsSync(join(root, parent))).flatMap((parent) =>
    readdirSync(join(root, parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${parent}/${name}`)
      .sort(),
  );
  return [...new Set([FIRST, ...folders])].flatMap(
    (folder) => exampleIn(join(root, folder), join(root, INPUTS)) ?? [],
  );
}

function exampleIn(example: string, inputs: string): Example | undefined {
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
  const imported = importedFiles(specs, folder);
  if (specs.length === 0 || [...specs, ...imported].some(({ text }) => NEEDS_NODE.test(text)))
    return undefined;
  const name = basename(example);
  const input = find(new RegExp(`^${name}\\.txt$`), inputs) ?? find(/^sample\./, example);
  return { name, project: { grammar, scanner, imported, input: input?.text } };
}
