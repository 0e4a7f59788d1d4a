import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, tsbison } from "../support/cli.ts";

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

test("--target js keeps decorators and accessors, and declares their class", () => {
  const box = "export class Box { @keep accessor size: number = Sizes.small; }";
  const code = `const keep = (): void => {};\nnamespace Sizes { export const small = 1; }\n${box}`;
  const cwd = folderWith({ "a.l": `%{\n${code}\n%}\n%%\na ;\n` });
  expect(tsbison(["a.l", "--target", "js"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  expect(read("a.scanner.js")).toContain("@keep accessor size = Sizes.small;");
  expect(read("a.scanner.d.ts")).toMatch(/export declare class Box \{\s*size: number;/);
});
