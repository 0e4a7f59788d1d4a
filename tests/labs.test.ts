import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { binOf, execute, folderWith, readIn, root, tsbison, type Files } from "./support/cli.ts";
import { isLongRun } from "./support/scale.ts";

const labs = join(root, "examples/labs");

/** Runs the program as it compiles, and emits only what that prints. */
const INTERPRETER = `
import { compile as honestly } from "./lib/honest.ts";
import { execute, type Instruction } from "./machine.ts";
import type { Statement } from "./tree.ts";

export function compile(program: Statement[]): Instruction[] {
  const code: Instruction[] = [];
  const { log } = console;
  console.log = (text: string) => code.push({ op: "push", value: Number(text) }, { op: "print" });
  try {
    execute(honestly(program));
  } catch (error) {
    const divides = (error as Error).message.includes("zero");
    if (divides) code.push({ op: "push", value: 1 }, { op: "push", value: 0 }, { op: "div" });
    else code.push({ op: "jump", target: code.length });
  }
  console.log = log;
  return code;
}`;

type Edit = [file: string, old: string | RegExp, replacement: string];

/** For each step: a wrong answer as edits to the solution, and a test that it must fail. */
const WRONG: Record<string, [name: string, fails: string, ...Edit[]][]> = {
  "1-scanner": [
    ["only capital hex digits", "hexadecimal digits", ["pebble.l", "0-9A-Fa-f", "0-9A-F"]],
    [
      "%option nowarn",
      "no warnings",
      ["pebble.l", /^%x/m, "%option nowarn\n%x"],
      ["pebble.l", /$/, "let return LET;\n"],
    ],
    [
      "@ts-ignore",
      "no type errors",
      ["pebble.l", "  let open", '  // @ts-ignore\n  const n: number = "";\n  let open'],
    ],
  ],
  "2-grammar": [
    [
      "%expect 1",
      "no %expect",
      ["pebble.y", /%precedence NO_ELSE\n.*/, "%expect 1"],
      ["pebble.y", "%prec NO_ELSE", ""],
    ],
    ['%right "&&"', "among its equals", ["pebble.y", '%left "&&"', '%right "&&"']],
    ['%right "&&", by chance', "random", ["pebble.y", '%left "&&"', '%right "&&"']],
    ["% above *", "among its equals", ["pebble.y", "'/' '%'", "'/'\n%left '%'"]],
    ["% above *, by chance", "random", ["pebble.y", "'/' '%'", "'/'\n%left '%'"]],
  ],
  "3-tree": [
    [
      "a look-up that skips the middle scopes",
      "any enclosing block",
      ["check.ts", "scopes.some", "[scopes[0], scopes.at(-1)!].some"],
    ],
    ['%right "&&"', "grouping", ["pebble.y", '%left "&&"', '%right "&&"']],
  ],
  "4-machine": [
    [
      "an interpreter that emits its results",
      "the machine computes",
      ["compile.ts", /^[^]*/, INTERPRETER],
    ],
  ],
};

const STEPS = Object.keys(WRONG);

function solutionOf(step: string): Files {
  const { files } = JSON.parse(readIn(join(labs, step), "lab.json"));
  return Object.fromEntries(
    files.map((name) => [name, readIn(join(labs, step, "solution"), name)]),
  );
}

function wrongAnswers(step: string): Files {
  const entries = WRONG[step].flatMap(([, , ...edits], at) => {
    const files = solutionOf(step);
    if ("compile.ts" in files)
      files["lib/honest.ts"] = files["compile.ts"].replaceAll('"./', '"../');
    for (const [name, old, replacement] of edits) {
      expect(files[name]).toMatch(old);
      files[name] = files[name].replace(old, () => replacement);
    }
    return Object.entries(files).map(([name, text]) => [`${at}/${name}`, text]);
  });
  return Object.fromEntries(entries);
}

describe.each(isLongRun ? STEPS : STEPS.slice(0, 1))("%s", (step) => {
  let marks: { score: number; total: number; problem?: string; tests }[];
  const failed = (at: number): string[] =>
    marks[at].tests.flatMap(({ name, passed }) => (passed ? [] : name));
  beforeAll(() => {
    const folders = ["solution", "starter"].map((name) => join(labs, step, name));
    const words = [
      "grade",
      "-j1",
      "--format=json",
      join(labs, step),
      ...folders,
      ...WRONG[step].keys(),
    ];
    marks = JSON.parse(
      tsbison(words.map(String), { cwd: folderWith(wrongAnswers(step)) }).stdout,
    ).submissions;
  }, 300_000);

  test("the solution gets full marks", () => {
    expect([failed(0), marks[0].score]).toEqual([[], marks[0].total]);
  });

  test("the starter runs, and passes some cases but not all", () => {
    const cases = marks[1].tests.filter(({ name }) => !/^no (?!comparison)/.test(name));
    expect(new Set(cases.map(({ passed }) => passed))).toEqual(new Set([true, false]));
  });

  test.each(WRONG[step].map(([name, fails], at) => [name, fails, at + 2] as const))(
    "%s fails a test",
    (_, fails, at) => {
      expect(marks[at].problem).toBeUndefined();
      expect(failed(at)).toContainEqual(expect.stringContaining(fails));
      expect(marks[at].score).toBeGreaterThan(marks[at].total / 2);
    },
  );
});

function grade(step: number, folder: string, home = labs) {
  binOf("tsbison");
  return execute(process.execPath, [join(home, "grade.mjs"), String(step), folder]);
}

test("a copy of the labs, without solutions, shows a student's error and grades with the given files", () => {
  const folder = folderWith({ "pebble.y": "changed", "pebble.l": "%%\n{DIGIT} return NUMBER;\n" });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/tsbison"));
  cpSync(labs, join(folder, "labs"), { recursive: true });
  for (const step of STEPS) rmSync(join(folder, "labs", step, "solution"), { recursive: true });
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
