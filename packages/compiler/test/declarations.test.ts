import { generate, toDeclarations } from "@tsbison/compiler";
import ts from "typescript";

const declare = (text) =>
  toDeclarations({ name: "m.ts", text }).text.replace(/\nexport {};\n$/, "");

test.each([
  [
    "export function f(a: number, b = 1, ...c: string[]): Foo { return g(); }",
    "export declare function f(a: number, b?: number, ...c: string[]): Foo;",
  ],
  [
    "export function f({ a }: A = {}, b: B) { g(); }",
    "export declare function f(argument1: (A) | undefined, b: B): void;",
  ],
  [
    "export async function main(args: string[]) { return g(); }",
    "export declare function main(args: string[]): Promise<any>;",
  ],
  [
    "export const a = 1, b: B = g(); export let c = 'x';",
    "export declare const a: 1;\nexport declare const b: B;\nexport declare let c: string;",
  ],
  [
    "export const T = { A: 1, 'b-c': [2] } as const;",
    "export declare const T: { readonly A: 1; readonly 'b-c': readonly [2] };",
  ],
  ["export const m = new Map<string, number>();", "export declare const m: Map<string, number>;"],
  ["export const f = <T>(x: T): T[] => [x];", "export declare const f: <T>(x: T) => T[];"],
  [
    "export function f(a: 1): 1; export function f(a: any) { return a; }",
    "export declare function f(a: 1): 1;",
  ],
  [
    "import { A } from 'a'; import { g } from 'g'; import 'x'; type B = A[]; const c = 1; export type C = B;",
    "import { A } from 'a';\ntype B = A[];\nexport type C = B;",
  ],
  ["/** Doc. */\nexport enum E { A }", "/** Doc. */\nexport declare enum E { A }"],
])("%s", (source, expected) => {
  expect(declare(source)).toBe(expected);
});

test("the declarations of varied code compile under strict, and keep its types", () => {
  const source = `
    interface Shape { area(): number }
    abstract class Base<T> { protected abstract id: T; static count = 0; }
    export class Square extends Base<string> implements Shape {
      id = "s"; #secret = 1; readonly sides = 4; [key: string]: unknown;
      constructor(public side: number, private scale = 1) { super(); }
      get twice(): number { return 2; }
      set twice(value: number) { this.side = value; }
      area(): number { return this.#secret; }
      *corners() { yield 1; }
    }
    const { a, b: [c] } = { a: 1, b: [2] };
    const table = new Map(), mixed = [1, "a", () => {}];
    export { a, c as d, table, mixed };
    export default function (x = true) { return x; }`;
  const user = `import f, { Square, table } from "./m.js";
    const n: number = new Square(1).area() + f(false) + table.size;
    const wrong: string = new Square(n).side;`;
  const files = [toDeclarations({ name: "m.ts", text: source }), { name: "user.ts", text: user }];
  expect(typeErrorsIn(files)).toEqual(["Type 'number' is not assignable to type 'string'."]);
});

test("the declarations of a pair type its result and parameters, and hide the runtime", () => {
  const grammar = `%code requires { class Tree { size = 1; } }
%param { limit: number }
%type <Tree> tree
%%
tree: 'a' { $$ = new Tree(); yypush_buffer_state(yy_create_buffer("")); };`;
  const { files } = generate({
    grammar: { name: "t.y", text: grammar },
    scanner: { name: "t.l", text: "%%\n.|\\n return yytext;" },
    target: "js",
  });
  const declarations = files.filter(({ name }) => name.endsWith(".d.ts"));
  const user = `import { parse } from "./t.parser.js";
    const size: string = parse("a", { params: { limit: 1 } }).size;`;
  expect(typeErrorsIn([...declarations, { name: "user.ts", text: user }])).toEqual([
    "Type 'number' is not assignable to type 'string'.",
  ]);
  expect(declarations.map(({ text }) => text).join("")).not.toContain("class YYScanner");
});

function typeErrorsIn(list) {
  const files = new Map(list.map(({ name, text }) => [`/${name}`, text]));
  const options = { strict: true, noEmit: true, lib: ["lib.es2015.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.fileExists = (name) => files.has(name) || fileExists(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()]
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  return errors.map(({ messageText }) => messageText);
}
