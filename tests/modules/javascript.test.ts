import { execute, folderWith, readIn, tsbison } from "../support/cli.ts";

const SCANNER = "%%\n[0-9]+ { yylval = make(Number(yytext)); return NUM; }\n.|\\n ;\n";

function run(grammar: string) {
  const cwd = folderWith({
    "ast.ts": "export interface Leaf { n: number }\nexport const make = (n: number) => ({ n });\n",
    "a.y": grammar,
    "a.l": SCANNER,
  });
  return tsbison(["run", "a.y", "a.l"], { cwd, input: "7" });
}

const IMPORT = 'import { Leaf, make } from "./ast.js";';
const RULES = "%token <Leaf> NUM\n%%\ns: NUM { console.log($1.n); };\n";

test.each([
  ["the prologue", `%{\n${IMPORT}\n%}`],
  ["%code requires", `%code requires { ${IMPORT} }`],
  ["code that exports it", `%{\n${IMPORT}\nexport type { Leaf };\n%}`],
  ["a list of exports", `%{\n${IMPORT}\nexport { type Leaf, make as leaf };\n%}`],
])("a token's type may be imported without `type` in %s", (_, code) => {
  expect(run(`${code}\n${RULES}`)).toEqual({ status: 0, stdout: "7\n", stderr: "" });
});

test("an export in a template is text", () => {
  const { stdout } = run(`%{\n${IMPORT}\nconsole.log(\`\nexport type { A };\`);\n%}\n${RULES}`);
  expect(stdout).toBe("\nexport type { A };\n7\n");
});

test("namespaces run, nested, merged and dotted", () => {
  const code = `${IMPORT}
    class Shape {}
    namespace Shape { export const sides = 4 }
    namespace Types { export type N = number }
    export namespace Count
    {
      const step: Types.N = 2;
      export let total = 0;
      export function add() { total += step; return Count.total; }
      export namespace Inner { export enum Kind { A = 5 } }
    }
    export namespace Count.More { export class Box { size = 9 } }
    Count.total = 1;
    console.log(Shape.sides, Count.add(), Count.Inner.Kind.A, new Count.More.Box().size);`;
  expect(run(`%{\n${code}\n%}\n${RULES}`)).toEqual({
    status: 0,
    stdout: "4 3 5 9\n7\n",
    stderr: "",
  });
});

describe("--target js", () => {
  const code = `import { make } from "./ast.js";
    const twice = () => ({ init: (size: number) => 2 * size });
    export namespace Sizes { export const small = 2 * 10; }
    export namespace Sizes { export function large() { return small + 1; } }
    export class Box { @twice accessor size = Sizes.large(); }
    export const leaf = make(1), bytes = Buffer.from("a");
    export function size() {
      using _ = { [Symbol.dispose]: () => console.log("closed") };
      return new Box().size;
    }`;
  let cwd;

  beforeAll(() => {
    cwd = folderWith({
      "package.json": '{ "type": "module" }',
      "ast.js": "export const make = (n) => ({ n });",
      "ast.d.ts": "export interface Leaf { n: number }\nexport function make(n: number): Leaf;",
      "a.l": `%{\n${code}\n%}\n%%\na ;\n`,
    });
    // The second time, the files must be known as tsbison's own.
    for (const flag of ["--prettier", "-Wall"]) {
      expect(tsbison(["a.l", "--target=js", flag], { cwd })).toMatchObject({
        status: 0,
        stderr: "",
      });
    }
  });

  test("gives code that this Node runs", () => {
    const script = 'import("./a.scanner.js").then(({ size }) => console.log(size()))';
    expect(execute(process.execPath, ["-e", script], { cwd }).stdout).toBe("closed\n42\n");
  });

  test("infers types, also from the files and packages that the code imports", () => {
    const declarations = readIn(cwd, "a.scanner.d.ts");
    expect(declarations).toContain("function large(): number;");
    expect(declarations).toContain("accessor size: number;");
    expect(declarations).toContain('leaf: import("./ast.js").Leaf, bytes: Buffer<ArrayBuffer>;');
  });
});
