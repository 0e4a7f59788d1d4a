import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { filesIn, folderWith, root } from "../../../tests/support/cli.ts";
import { USUAL_TYPESCRIPT } from "../../../tests/support/type-check.ts";
import { grammar, project, quiet, scanner, specs } from "./sum.ts";

const wrongResult = grammar.replace("$1 + $3", "String($1)");

function check(files, typescript = USUAL_TYPESCRIPT) {
  const { cwd, tsbison } = project(files);
  mkdirSync(join(cwd, "node_modules"), { recursive: true });
  symlinkSync(join(root, "node_modules", typescript), join(cwd, "node_modules/typescript"));
  return tsbison(["check", ...specs]);
}

const errorsOf = ({ stderr }) => stderr.match(/^\S+: error: .*/gm) ?? [];

test("passes sound files, and leaves no file anywhere", () => {
  const { cwd, tsbison } = project({ "sum.y": `${grammar}%%\nconsole.log(process.argv);` });
  const TMPDIR = folderWith();
  expect(tsbison(["check", ...specs], { env: { TMPDIR } })).toEqual(quiet);
  expect([filesIn(cwd), readdirSync(TMPDIR)]).toEqual([specs.toSorted(), []]);
});

test.each(["typescript5", "typescript", "typescript7"])(
  "finds wrong values in both files with the project's %s and tsconfig",
  (typescript) => {
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      composite: true,
      outDir: "out",
      types: [],
    };
    const files = {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "sum.y": wrongResult,
      "sum.l": scanner.replace("Number(yytext)", "yytext"),
    };
    const outcome = check(files, typescript);
    expect(errorsOf(outcome)).toEqual([
      "sum.y:5:20: error: Type 'string' is not assignable to type 'number'.",
      "sum.l:2:11: error: Type 'string' is not assignable to type 'number'.",
    ]);
    expect(outcome.stderr).toContain(
      "sum.y:2:8: note: $$ is the value of sum, which has this type",
    );
    expect(outcome.status).toBe(1);
  },
);

test("knows each token's own type", () => {
  const files = {
    "sum.y": `%token <string> WORD\n${grammar.replace("sum: NUM", "sum: NUM | WORD { $$$$ = 0; }")}`,
    "sum.l": scanner.replace("%%\n", "%%\n[a-z]+  { yylval = yyleng; return WORD; }\n"),
  };
  const outcome = check(files);
  expect(errorsOf(outcome)).toEqual([expect.stringMatching(/^sum\.l:2:11: .*'number'.*'string'/)]);
  expect(outcome.stderr).toContain("sum.y:1:9: note: yylval is the value of WORD");
});

test("speaks of the name that is written, not of the generated name", () => {
  const sum = grammar
    .replace("%token <number>", "%token <number | null>")
    .replace("sum: NUM", "sum: NUM { $$$$ = 0; }")
    .replace("NUM { $$ = $1 + $3", () => "NUM[a.b] { $$ = $1 + $[a.b]");
  expect(errorsOf(check({ "sum.y": sum }))).toEqual([
    "sum.y:5:35: error: '$[a.b]' is possibly 'null'.",
  ]);
});

test("reports a wrong tag once, where it is written", () => {
  const outcome = check({ "sum.y": grammar.replace("%type <number>", "%type <Numb>") });
  expect(errorsOf(outcome)).toEqual([expect.stringMatching(/^sum\.y:2:8: .*'Numb'/)]);
});

test("follows the tsconfig's strictness, paths and global declarations", () => {
  const compilerOptions = {
    strict: false,
    module: "preserve",
    paths: { "@/*": ["./src/*"] },
    types: [],
  };
  const files = {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": JSON.stringify({ compilerOptions }),
    "src/add.ts": "export const add = (a, b) => a + b;",
    "src/globals.d.ts": "declare const BONUS: number;",
    "sum.y": `%{ import { add } from "@/add"; %}\n${grammar.replace("$1 + $3", "add($1, BONUS)")}`,
  };
  expect(check(files, "typescript7")).toEqual(quiet);
});

test("places an error in an imported file, or in the tsconfig, there", () => {
  const files = {
    "sum.y": `%{ import "./lib.js"; %}\n${grammar}`,
    "lib.ts": 'export const one: number = "1";',
  };
  expect(errorsOf(check(files))).toEqual([expect.stringMatching(/^lib\.ts:1:14: /)]);
  const config = { "tsconfig.json": '{ "compilerOptions": { "strikt": true } }' };
  expect(errorsOf(check(config, "typescript7"))).toEqual([
    expect.stringMatching(/^tsconfig\.json:1:24: .*strikt/),
  ]);
});

test("under --no-actions reads no code", () => {
  const { tsbison } = project({ "sum.y": grammar.replace("$1 + $3", "(int) *p->q") });
  expect(tsbison(["check", "--no-actions", ...specs])).toEqual(quiet);
});

test("checks that $1 fits $$ in a rule with no action", () => {
  const withTypes = (total: string) => ({
    "sum.y": `%token <number> NUM %type <${total}> total\n%%\ntotal: NUM | total '+' NUM;\n`,
  });
  expect(errorsOf(check(withTypes("number | bigint")))).toEqual([]);
  expect(errorsOf(check(withTypes("Date")))).toEqual([
    "sum.y:3:8: error: Type 'number' is not assignable to type 'Date'.",
  ]);
});

test("says once how to mend what npm init and tsc --init set up", () => {
  const compilerOptions = { module: "nodenext", verbatimModuleSyntax: true, types: [] };
  const result = check({
    "sum.y": `${grammar}%%\nexport const one = 1;`,
    "package.json": '{ "type": "commonjs" }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  expect(errorsOf(result)).toEqual([expect.stringContaining("they count as CommonJS")]);
  expect(result.stderr).toContain("npm pkg set type=module");
});
