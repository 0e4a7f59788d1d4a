import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { binOf, execute, folderWith, root } from "./support/cli.ts";
import { isLongRun } from "./support/scale.ts";
import { typeScriptProject } from "./support/type-check.ts";

const labs = join(root, "examples/labs");
const STEPS = ["1-scanner", "2-grammar", "3-tree", "4-machine"];

function grade(step: number | string, folder: string, home = labs) {
  binOf("tsbison");
  const env = { TMPDIR: typeScriptProject() };
  return execute(process.execPath, [join(home, "grade.mjs"), String(step), folder], { env });
}

describe.each(isLongRun ? STEPS : STEPS.slice(0, 1))("%s", (step) => {
  test("the solution gets full marks", () => {
    const { status, stdout } = grade(step[0], join(labs, step, "solution"));
    expect(stdout).toMatch(/^Step \d: (\d+) of \1$/m);
    expect(status).toBe(0);
  });

  test("the starter runs, and passes some tests but not all", () => {
    const { status, stdout } = grade(step[0], join(labs, step, "starter"));
    expect(stdout).toMatch(/^pass {2}(?!no errors)/m);
    expect(stdout).toMatch(/^FAIL {2}(?!no errors)/m);
    expect(stdout.match(/^FAIL.*\n {6}\S/gm)).toHaveLength(3);
    expect(status).toBe(1);
  });
});

test("a copy of the labs shows a student's error, and grades with the given files", () => {
  const folder = folderWith({ "pebble.y": "changed", "pebble.l": "%%\n{DIGIT} return NUMBER;\n" });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/tsbison"));
  cpSync(labs, join(folder, "labs"), { recursive: true });
  const { status, stdout } = grade(1, folder, join(folder, "labs"));
  expect(stdout).toMatch(/pebble\.l:2:\d+: error/);
  expect(stdout).not.toContain("changed");
  expect(stdout).toMatch(/Step 1: 0 of \d+\n$/);
  expect(status).toBe(1);
});

test("a missing file or an unknown step is wrong usage", () => {
  expect(grade(2, folderWith())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("pebble.y"),
  });
  expect(grade(5, labs).status).toBe(2);
});
