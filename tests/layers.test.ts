// Shows that the linter can fail on each kind of wrong import. `npm run lint` is the check itself.
import { execute } from "./support/cli.ts";
import { longTest } from "./support/scale.ts";

const IN_LALR = "packages/lalr/src/bit-matrix.ts";
const LAYER = "no-restricted-imports";
const UNDECLARED = "import-x/no-extraneous-dependencies";

const CASES: [file: string, line: string, rules: string[]][] = [
  [IN_LALR, 'export { ruleText } from "@tsbison/grammar";', []],
  [IN_LALR, 'export { h } from "preact";', [UNDECLARED]],
  [IN_LALR, 'export type { Dfa } from "@tsbison/lexer-spec";', [LAYER, UNDECLARED]],
  [IN_LALR, 'export { generate } from "@tsbison/compiler";', [LAYER, UNDECLARED]],
  ["packages/cli/src/failure.ts", 'export * from "@tsbison/lalr";', [UNDECLARED]],
  [IN_LALR, 'export * from "../../core/src/source.ts";', ["import-x/no-relative-packages"]],
  [IN_LALR, 'export { buildAutomaton } from "./build-automaton.ts";', ["import-x/no-cycle"]],
  [IN_LALR, 'export { join } from "node:path";', [LAYER]],
  [IN_LALR, 'export { join } from "path";', [LAYER]],
];

const LINT = `
  import { ESLint } from "eslint";
  const eslint = new ESLint();
  for (const [filePath, line] of ${JSON.stringify(CASES)}) {
    const [{ messages }] = await eslint.lintText(line, { filePath });
    console.log(messages.map(({ ruleId }) => ruleId).sort().join());
  }`;

longTest("the linter holds the layers", () => {
  const { stdout, stderr } = execute(process.execPath, ["--input-type=module", "-e", LINT]);
  expect(stderr).toBe("");
  expect(stdout).toBe(CASES.map(([, , rules]) => `${rules.toSorted()}\n`).join(""));
});
