import { execute, filesIn, shell } from "../../../tests/support/cli.ts";
import { grammar, printing, project, scanner, specs } from "./sum.ts";

const adding = (expression, prologue = "") =>
  `%{ ${prologue} %}\n${grammar.replace("$1 + $3", expression)}`;

test("npm start shows the calculator recovering from a bad line", () => {
  const { status, stdout, stderr } = execute(process.execPath, ["scripts/start.js"]);
  expect(stdout).toMatch(/sample\.txt\n7\n42\n-4\n$/);
  expect(stderr).toMatch(/^examples\/calc\/sample\.txt:5:10: error: .*unexpected '\)'/);
  expect(status).toBe(0);
});

describe("inputs", () => {
  test("each FILE is parsed, and nothing is written", () => {
    const { cwd, run } = project({ a: "1+2", b: "3" });
    expect(run("4+5", "a", "-", "b", "--print")).toEqual(printing("3\n9\n3\n"));
    expect(filesIn(cwd)).toEqual(["a", "b", "sum.l", "sum.y"]);
  });

  test("a bad or missing one is reported, and the others still run", () => {
    const { run } = project({ bad: "1 +\n+ 2\n", good: "3" });
    const { status, stdout, stderr } = run("", "bad", "lost", ".", "good", "--print");
    expect({ status, stdout }).toEqual({ status: 1, stdout: "3\n" });
    expect(stderr).toMatch(/^bad:2:1: error: .*unexpected '\+', expecting number\n.*\+ 2\n.*\^\n/);
    expect(stderr).toContain("lost:1:1: error: cannot read this file: no such file");
    expect(stderr).toContain(".:1:1: error: cannot read this file: it is a folder");
  });

  test("the user's own yyerror is the only one to speak", () => {
    const epilogue = "%%\nfunction yyerror(message: string) { console.error('oops'); }";
    const { run } = project({ "sum.y": grammar + epilogue });
    expect(run("+")).toEqual({ status: 1, stdout: "", stderr: "oops\n" });
  });

  test("problems join the diagnostics under --diagnostics json", () => {
    const { stdout, stderr } = project().run("1 2", "--diagnostics=json");
    expect(JSON.parse(stdout)).toMatchObject([{ file: "<stdin>", line: 1, column: 3 }]);
    expect(stderr).toBe("");
  });

  test("a scanner alone filters, in order with console.log", () => {
    const { tsbison } = project({ "f.l": '%%\n[0-9]+  { console.log("#"); return 1; }\n' });
    expect(tsbison(["run", "f.l"], { input: "a1b22c" })).toEqual(printing("a#\nb#\nc"));
  });

  test("a scanner under nodefault fails at unmatched input", () => {
    const { tsbison } = project({ "f.l": "%option nodefault\n%%\na ;\n" });
    const { status, stderr } = tsbison(["run", "f.l", "-Wnone"], { input: "aab" });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^<stdin>:1:3: error/)]);
  });

  test("a grammar alone reads the names of its tokens", () => {
    const { tsbison } = project();
    expect(tsbison(["run", "sum.y"], { input: "NUM+number '+' NUM\n" })).toEqual(printing(""));
    const { status, stderr } = tsbison(["run", "sum.y"], { input: "1+2" });
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("names of tokens, such as: NUM +"),
    ]);
  });

  test.each(["ECHO;", "console.log(yytext);"])("endless %s into head ends quietly", (action) => {
    const { cwd } = project({ "f.l": `%%\n.|\\n  ${action}\n` });
    const line = 'yes | tsbison run f.l | head -n 1; echo "${PIPESTATUS[1]}"';
    expect(shell(line, { cwd })).toEqual(printing("y\n0\n"));
  });
});

describe("main", () => {
  const withMain = (main) => project({ "sum.y": `${grammar}%%\n${main}\n` });

  test("gets the words after the specs, and gives the exit status", () => {
    const { run } = withMain(
      "export function main(args: string[]) { console.log(args); return 7; }",
    );
    const stdout = "[ '-v', 'a b', '--tree' ]\n";
    expect(run("", "-v", "a b", "--", "--tree")).toEqual({ status: 7, stdout, stderr: "" });
  });

  test("may be asynchronous, and in the scanner", () => {
    const main =
      "export async function main() { await 0; console.log(yylex(), yytext); return 3; }";
    const { run } = project({ "sum.l": `${scanner}%%\n${main}` });
    expect(run("12")).toEqual({ status: 3, stdout: "258 12\n", stderr: "" });
  });

  test("has its parses shown", () => {
    const { run } = withMain("export function main() { return yyparse(); }");
    expect(run("1", "--tree", "--print")).toEqual(printing('sum\n└─ NUM "1"\n1\n'));
  });

  test("is not run again when the file calls it", () => {
    const { run } = withMain(
      "export function main(args) { console.log(args, yyparse()); }\nmain(process.argv.slice(2));",
    );
    expect(run("1+2", "a", "--print")).toEqual(printing("3\n[ 'a' ] 0\n"));
  });

  test("is not needed by a file that parses its own input, or that only prepares", () => {
    const script = 'import { readFileSync } from "node:fs";\nconsole.log(parse(readFileSync(0)));';
    expect(withMain(script).run("1+2")).toEqual(printing("3\n"));
    expect(withMain('parse("4");').run("1+2", "--print")).toEqual(printing("4\n3\n"));
  });

  test("finds the top-level code run in the order that importing the parser gives", () => {
    const { run } = project({
      "sum.y": `%{ const base = 10; console.log(step); %}\n${grammar}`,
      "sum.l": `%{\nconst step = 2;\n%}\n${scanner.replace("Number(yytext)", "base")}`,
    });
    expect(run("1+2", "--print")).toEqual(printing("2\n20\n"));
  });

  test("is proposed when a parameter is missed", () => {
    const { run } = project({ "sum.y": `%param { base: number[] }\n${adding("base[0]")}` });
    expect(run("1+2").stderr).toContain("nothing has set base: export a main");
  });

  test("has a ParseError that it lets through drawn as problems", () => {
    const { status, stderr } = withMain('export function main() { parse("1 1"); }').run("");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/1:3: error: .*\n.*1 1\n.*\^\n$/)]);
  });
});

describe("actions import", () => {
  const add = "export enum Two { One = 1 }\nexport const add = (a: number, b: number) => a + b;";

  test.each(["./lib/add.js", "./lib/add.ts", "./lib/add"])("TypeScript as %s", (path) => {
    const sum = adding("add($1, $3)", `import { add } from "${path}";`);
    const { run } = project({ "sum.y": sum, "lib/add.ts": add });
    expect(run("1+2", "--print")).toEqual(printing("3\n"));
  });

  test("packages, JSON, and files that import the tokens", () => {
    const { run } = project({
      "sum.y": adding(
        "one + ten + NUM",
        'import one from "one"; import { ten, NUM } from "./lib.js";',
      ),
      "lib.ts": `import { Token } from "./sum.tokens.js"; import data from "./data.json";
        export const ten: number = data.ten, NUM = Token.NUM;`,
      "data.json": '{ "ten": 10 }',
      "node_modules/one/index.js": "module.exports = 1;",
    });
    expect(run("0+0", "--print")).toEqual(printing("269\n"));
  });

  test("a file that imports a type and exports it again", () => {
    const { run } = project({
      "sum.y": adding("one", 'import { one } from "./index.js";'),
      "index.ts": 'import { N, one } from "./lib.js";\nexport type { N };\nexport { one };',
      "lib.ts": "export type N = number;\nexport const one: N = 1;",
    });
    expect(run("0+0", "--print")).toEqual(printing("1\n"));
  });

  test("or are told where an import fails", () => {
    const { run } = project({ "sum.y": adding("add($1)", 'import { add } from "./lost.js";') });
    expect(run("1").stderr).toMatch(/^sum\.y:1:24: error: cannot find the module ".\/lost.js"/);
  });
});

describe("an exception", () => {
  test("in a grammar's action is shown there, with the input's line", () => {
    const { status, stderr } = project({ "sum.y": adding("$1 + JSON.parse('')") }).run("1\n+ 2");
    expect(stderr).toMatch(/^sum\.y:6:35: error: SyntaxError: .*\n/);
    expect(stderr).toContain("while reading <stdin>:2");
    expect(stderr).not.toMatch(/sum\.parser|node:|cli\.cjs/);
    expect(status).toBe(1);
  });

  test("in an imported file leads with the action that called it", () => {
    const { tsbison } = project({
      "f.l": '%{\nimport { fail } from "./fail.js";\n%}\n%%\nx  fail(yytext);\n',
      "fail.ts":
        "type T = string;\nexport function fail(text: T) {\n  throw new RangeError(text);\n}",
    });
    const { stderr } = tsbison(["run", "f.l"], { input: "x" });
    expect(stderr).toMatch(/^f\.l:5:4: error: RangeError: x\n[^]*fail\.ts:3:9: note: thrown here/);
  });

  test("after the parse has ended is shown too", () => {
    const later = "(setTimeout(() => { throw new Error('late'); }), 0)";
    const { status, stderr } = project({ "sum.y": adding(later) }).run("1+2");
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^sum\.y:6:\d+: error: Error: late/),
    ]);
  });
});

test("a syntax error in an action is reported before anything runs", () => {
  const { tsbison } = project({ "sum.y": adding("$1 + * $3") });
  expect(tsbison(["run", ...specs]).stderr).toMatch(/^sum\.y:6:30: error: /);
});

test("under --no-actions a pair written for C recognises its language", () => {
  const { run } = project({
    "sum.y":
      "%{\n#include <stdio.h>\n%}\n%token NUM\n%%\ns: NUM | s '+' NUM { printf(\"%d\", $3); };",
    "sum.l": `%x C\n%%\n[0-9]+ { yylval = atoi(yytext); return NUM; }\n"/*" BEGIN(C);
<C>"*/" BEGIN(INITIAL);\n<C>.|\\n ;\n.|\\n return *yytext;\n`,
  });
  expect(run("1+/* + */2", "--no-actions", "-Wnone")).toEqual(printing(""));
  expect(run("1++", "--no-actions", "-Wnone").stderr).toMatch(/^<stdin>:1:3: error: /);
});

describe("the paths of tsconfig.json", () => {
  const aliases = JSON.stringify({ compilerOptions: { paths: { "@/*": ["./lib/*"] } } });
  const files = {
    "sum.y": `%{ import { add } from "@/add"; %}\n${grammar.replace("$1 + $3", "add($1, $3)")}`,
    "lib/add.ts": 'import { ten } from "@/ten.js"; export const add = (a, b) => ten * a + b;',
    "lib/ten.ts": "export const ten: number = 10;",
  };

  test.each([
    { "tsconfig.json": aliases },
    {
      "tsconfig.json": '{ "files": [], "references": [{ "path": "app.json" }] }',
      "app.json": aliases,
    },
  ])("name files for an import %#", (configs) => {
    expect(project({ ...files, ...configs }).run("4 + 2", "--print")).toEqual(printing("42\n"));
  });

  test("are not guessed", () => {
    expect(project(files).run("1").stderr).toContain('error: cannot find the module "@/add"');
  });
});

test.each([
  ["in UTF-16", { "lib.ts": Buffer.from("\uFEFFexport const ten: number = 10;", "utf16le") }],
  [
    "that passes on types from others",
    {
      "lib.ts": 'export { Ten, ten, Unit as One } from "./inner.js";',
      "inner.ts": 'export {\n  Ten,\n  ten,\n  Unit,\n} from "./ten";',
      "ten.ts":
        "export interface Unit {}\nexport type Ten = 10;\nexport type ten = Ten;\nexport const ten = 10;",
    },
  ],
  [
    "with a decorator",
    {
      "lib.ts": `const twice = () => (value: number) => 2 * value;
        class Box {
          @twice size = 5;
        }
        export const ten = new Box().size;`,
    },
  ],
])("an action imports a file %s", (_, files) => {
  const spec = `%{ import { ten } from "./lib"; %}\n${grammar.replace("$1 + $3", "ten * $1 + $3")}`;
  expect(project({ ...files, "sum.y": spec }).run("4 + 2", "--print")).toEqual(printing("42\n"));
});

describe("syntax that is newer than Node", () => {
  const twice = "const twice = () => (value: number) => 2 * value;";

  test.each([
    ["a decorator", `${twice} class Box { @twice size = 5; } const ten = new Box().size;`],
    ["accessor", "class Box { accessor NUM = 10; } const ten = new Box().NUM;"],
    ["using", "let ten = 0; { using _ = { [Symbol.dispose]: () => (ten = 10) }; }"],
  ])("%s runs in the grammar and in a file that it imports", (_, code) => {
    const own = { "sum.y": adding("ten * $1 + $3", code) };
    const imported = {
      "sum.y": adding("ten * $1 + $3", 'import { ten } from "./lib";'),
      "lib.ts": `${code} export { ten };`,
    };
    for (const files of [own, imported]) {
      expect(project(files).run("4 + 2", "--print")).toEqual(printing("42\n"));
    }
  });

  test("leaves exceptions in their place, and --tree working", () => {
    const prologue = `${twice} export class Box { @twice size = 5; }`;
    const { run } = project({ "sum.y": adding("$1 + JSON.parse('')", prologue) });
    expect(run("1 + 2").stderr).toMatch(/^sum\.y:6:35: error: SyntaxError: /);
    expect(run("1", "--tree").stdout).toBe(project().run("1", "--tree").stdout);
  });
});

test("what a custom report is not told is still shown, and the rest only once", () => {
  const { tsbison } = project({
    "a.y": `%define parse.error custom\n%%\ns: 'a' ;\n%%
function yyreport_syntax_error(problem: Problem) { console.error("mine:", problem.unexpected); }`,
    "a.l": "%%\n[ab] return yytext;\n",
  });
  const said = (input: string) => tsbison(["run", "-Wnone", "a.y", "a.l"], { input });
  expect(said("b")).toEqual({ status: 1, stdout: "", stderr: "mine: invalid token\n" });
  expect(said("?")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("1:1: error: unexpected character '?'"),
  });
});
