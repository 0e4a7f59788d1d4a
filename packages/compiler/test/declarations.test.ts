import { declarationsOf, generate } from "@tsbison/compiler";
import ts from "typescript";

const declare = (text) => declarationsOf([{ name: "m.ts", text }])[0].text;

test.each([
  "export function f(a: number, b = 1, ...c: string[]): void {}\n/** Doc. */\nexport enum E { A }",
  "export function f(a: URL = new URL('a:b'), b: Map<string, 1> = new Map(), c: number): void {}",
  "export class A { [Symbol.toPrimitive](): void {} *[Symbol.iterator](): Generator<number> {} }",
  "export enum E { A = Infinity, B = NaN }",
  `export const n = 2 * 512, words = "a b".split(" "), url = new URL("a:b");
  export namespace A { export function f(a = 1) { return [a]; } }
  export namespace A { export const g = f(); }
  export async function main(args: string[]) { return new Map([[args[0], 1n]]); }
  abstract class Base<T> { protected abstract id: T; static count = 0; }
  export class Square extends Base<string> {
    id = "s"; #secret = 1; accessor size = n;
    constructor(public side: number) { super(); }
    *corners() { yield this.#secret; }
  }
  const { a, b: [c] } = { a: 1, b: [2] };
  export { a, c as d };
  export default function (x = true) { return x; }`,
])("declarations are what tsc writes (%#)", (text) => {
  let written;
  const program = programOf([{ name: "m.ts", text }], { declaration: true, noCheck: true });
  program.emit(program.getSourceFile("/m.ts"), (_, output) => (written = output), undefined, true);
  expect(declare(text)).toBe(written);
  expect(written).not.toMatch(/\bany\b/);
});

test("a type that cannot be named or found costs only that export its type", () => {
  const text = declare(`import { lost } from "./lost.js";
    export const a = lost(), b = new (class { private c = 1; })(), n = 1 + 1;`);
  expect(text).toContain("a: any");
  expect(text).toContain("n: number");
});

test("the header comes first, once", () => {
  const header = '// Header.\n/// <reference lib="es2020" />\n';
  for (const code of ["type A = 1;\nexport const n = 1;", "export const n = 1;"]) {
    expect(declare(`#!/bin/node\n${header}${code}`)).toContain(
      `${header}export declare const n = 1;`,
    );
    expect(declare(header + code).split("Header")).toEqual(["// ", expect.any(String)]);
  }
});

test("the declarations of a pair type its result, its parameters and what it infers", () => {
  const grammar = `%code requires { class Tree { size = 1; } }
%param { limit: number }
%type <Tree> tree
%%
tree: 'a' { $$ = new Tree(); yypush_buffer_state(yy_create_buffer("")); };
%%
export const sample = () => parse("a", { params: { limit: 1 } }).size * 2;`;
  const { files } = generate({
    grammar: { name: "t.y", text: grammar },
    scanner: { name: "t.l", text: "%%\n.|\\n return yytext;" },
    target: "js",
  });
  const declarations = files.filter(({ name }) => name.endsWith(".d.ts"));
  const user = `import { parse, sample } from "./t.parser.js";
    const size: string = parse("a", { params: { limit: 1 } }).size;
    const twice: boolean = sample();`;
  expect(typeErrorsIn([...declarations, { name: "user.ts", text: user }])).toEqual([
    "Type 'number' is not assignable to type 'string'.",
    "Type 'number' is not assignable to type 'boolean'.",
  ]);
});

function programOf(list, more) {
  const files = new Map(list.map(({ name, text }) => [`/${name}`, text]));
  const options = { strict: true, types: [], ...more };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.fileExists = (name) => files.has(name) || fileExists(name);
  return ts.createProgram([...files.keys()], options, host);
}

function typeErrorsIn(list) {
  const program = programOf(list, { noEmit: true, lib: ["lib.es2015.d.ts"] });
  const errors = list
    .map(({ name }) => program.getSourceFile(`/${name}`))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  return errors.map(({ messageText }) => messageText);
}
