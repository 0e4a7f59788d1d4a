import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithTools } from "../support/oracle.ts";
import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { randomExpressions, randomFormats } from "./random-c.ts";
import {
  buildC,
  buildTranslation,
  importFiles,
  outcomeOf,
  typeErrors,
  type Files,
} from "./support.ts";

const PROGRAMS = join(process.cwd(), "tests/import/programs");

function expectSame(files: Files, inputs: readonly string[]): void {
  const imported = importFiles(files);
  expect(imported.messages).toEqual([]);
  const [c, translation] = [buildC(files), buildTranslation(imported.files)];
  for (const input of inputs) expect(outcomeOf(translation, input)).toEqual(outcomeOf(c, input));
}

/** Each line of output is led by the number of the line that prints it. */
function programOf(lines: readonly string[]): Files {
  const headers = ["stdio", "string", "math"].map((name) => `#include <${name}.h>\n`).join("");
  const body = lines.map((line, at) => `printf("${at}: "); ${line}`).join("\n");
  return {
    "random.l": `%option noyywrap\n%{\n${headers}%}\n%%\n%%\nint main(void) {\n${body}\nreturn 0;\n}\n`,
  };
}

describeWithTools(["flex", "bison", "gcc"], "a translation does what gcc's build does", () => {
  // The inputs of each program are in inputs.txt, with a line of ==== between them.
  test.each(readdirSync(PROGRAMS))("%s", (name) => {
    const folder = join(PROGRAMS, name);
    const { "inputs.txt": inputs, ...files } = Object.fromEntries(
      readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]),
    );
    expectSame(files, inputs.split("====\n"));
  });

  const seeds = Array.from(
    { length: caseCount({ quick: 1, long: 20 }, "DIFFERENTIAL_CASES") },
    (_, at) => at + 1,
  );
  test.each(seeds)("random expressions and formats, seed %d", (seed) => {
    const random = createRandom(seed);
    expectSame(programOf([...randomExpressions(random, 250), ...randomFormats(random, 250)]), [""]);
  });

  test("and all of them type-check", () => expect(typeErrors()).toBe(""));
});
