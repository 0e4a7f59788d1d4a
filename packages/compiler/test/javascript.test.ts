import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { commonJsUseOf, generate, toJavaScript } from "@tsbison/compiler";
import ts from "typescript";
import { exampleSpecs } from "../../../tests/support/own-specs.ts";

const convert = (text, options = {}) => toJavaScript({ name: "m.ts", text }, options).text;

test.each([
  ["const a: number = f<T>(b as T, <U>c)!;", "const a = f(b, c);"],
  ["function f(this: T, a?: A) { return <B>a; }", "function f(a) { return a; }"],
  ["const a: {\n  b: 1;\n} = c;", "const a = c;"],
  [
    "a();\n\n/** Of A. */\ninterface A {\n  b: 1;\n}\n\ntype B = 1; // Of B.\n\nb();",
    "a();\n\nb();",
  ],
  ["a(); // Of a.\ntype A = 1;\n/** Of b. */\nb();", "a(); // Of a.\n/** Of b. */\nb();"],
  ["a();\n\n// Part two.\n\n// Of A.\ntype A = 1;\nb();", "a();\n\n// Part two.\n\nb();"],
  ["// Header.\nimport type { A } from 'a';\n\na();\n\ntype B = A;\n", "// Header.\n\na();\n"],
  ["import {\n  type A,\n  b,\n  C,\n} from 'a';\nb();", "import {\n  b,\n} from 'a';\nb();"],
  ["import { A } from 'a';\na();\nexport type { A };\nexport type * from 'b';\n", "a();\n"],
  [
    "class A {\n  declare a: 1;\n\n  /** B. */\n  readonly b = 1;\n}",
    "class A {\n  /** B. */\n  b = 1;\n}",
  ],
  ["class A {\n  a: A\n  private b = 1\n}", "class A {\n  a\n  b = 1\n}"],
  ["import { a, type B } from 'a';\n\n\n\na();", "import { a } from 'a';\n\na();"],
  ["class A {\n  set?: B\n  c = (get: C) => get\n}", "class A {\n  set;\n  c = (get) => get\n}"],
  ["import { A } from 'a';\nexport { A } from 'b';", "export { A } from 'b';"],
  ["export abstract class A<T> implements B {}", "export class A {}"],
  ["let a = b\ntype A = 1\n;(c)()", "let a = b\n;(c)()"],
  ["a(`${b as B}${c!}`, `\nexport type { A };`);", "a(`${b}${c}`, `\nexport type { A };`);"],
  [
    "const using = { accessor: 1, namespace: '@a' };",
    "const using = { accessor: 1, namespace: '@a' };",
  ],
])("the types go, and leave no gap: %j", (source, expected) => {
  expect(convert(source)).toBe(expected);
});

test("for run, code keeps its line and column", () => {
  const source = "type A = {\n  a: 1;\n};\nconst a: A = b();";
  expect(convert(source, { keepsPlaces: true }).split("\n")[3]).toBe("const a    = b();");
});

test.each([
  ["namespace A { export const a = 2; }\nnamespace A { export const b = a * 21; }", "A.b"],
  ["enum A { a = 2 }\nenum A { b = a * 21 }", "A.b"],
  ["module A { export const b = 42; }\nimport b = A.b;", "b"],
  ["class A { accessor b = 42; static accessor #c = 1; }", "new A().b"],
  ["const twice = () => (n) => 2 * n;\nclass A { @twice b = 21; }", "new A().b"],
  ["let b = 0;\n{ using a = { [Symbol.dispose]: () => (b = 42) }; }", "b"],
  ["let b = 42;\nasync () => { for (await using a of []) b++; };", "b"],
  ["class A { constructor(readonly b: number) {} }\nconst enum E { e = 42 }", "new A(E.e).b"],
])("it runs on this Node: %j", (source, result) => {
  const symbols = { dispose: Symbol() };
  const code = convert(`${source}\nresult(${result});`);
  const results = [];
  new Function("Symbol", "result", code)(symbols, (value) => results.push(value));
  expect(results).toEqual([42]);
  expect(code).not.toMatch(/^\W*using |\baccessor [#b]|@twice/m);
});

test.each(["", "namespace N { export const n = 1; }", "{ using u = null; }"])(
  "the header stays first, and the map leads to the word, beside %j",
  (more) => {
    const text = `#!/usr/bin/env node\n// Header.\ntype A = 1;\n${more}\nconst s: string = "\u2028" + \`\${word as A}\`;`;
    const converted = toJavaScript({ name: "m.ts", text });
    expect(converted.text).toMatch(/^#!.*\n\/\/ Header\.\n(?!\/\/)/);
    const lines = converted.text.split(/[\n\u2028]/);
    const line = lines.findIndex((each) => each.includes("word"));
    const place = { line: line + 1, column: lines[line].indexOf("word") };
    expect(originalPositionFor(new TraceMap(converted.map()), place)).toMatchObject({
      line: 6,
      column: 7,
    });
  },
);

test("what follows an arrow's return type keeps its column", () => {
  const text = "const f = (a: number): number => a + 1, g = (): {\n  a: 1 } => ({ a: 1 });";
  const erased = toJavaScript({ name: "m.ts", text }, { keepsPlaces: true }).text;
  expect(erased.indexOf("a + 1")).toBe(text.indexOf("a + 1"));
  expect(new Function(`${erased}\nreturn f(g().a);`)()).toBe(2);
});

test("an export that the other file shows to be a type is dropped", () => {
  const files = {
    "./a": 'export * from "./b"; export { B as C } from "./b"; export * from "./a";',
    "./b": `export interface A {} interface B {} export { B }; export type v = 1;
      export const v = 1; export default interface D {} // export type w = 1
      export const s = "export type w", w = 2;`,
  };
  const readImport = (name) => ({ name, text: files[name] });
  const source = `import { A } from "./a";\nexport { A };\nexport { C, v, w } from "./a";
export { default as D, s } from "./b";`;
  const kept = ['export { v, w } from "./a";', 'export { s } from "./b";'];
  for (const more of ["", "\nnamespace N { export const n = 1; }"]) {
    const lines = convert(source + more, { readImport }).split("\n");
    expect(lines.filter((line) => line.includes(" from "))).toEqual(kept);
  }
});

test.each([
  ["console.log(__dirname, { require });", ["__dirname", "require"], false],
  ["module.exports = 1;", ["module"], true],
  ["exports.a = 1;", ["exports"], true],
  ["const __dirname = '__filename'; (module) => module.exports; a.require();", [], false],
])("the names of CommonJS in %j", (text, names, exports) => {
  expect(commonJsUseOf({ name: "m.js", text })).toEqual({ names, exports });
});

test("the project's own specs give the program that TypeScript gives, with no runs of blank lines", () => {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, removeComments: true };
  const tokensOf = (text) =>
    ts.transpileModule(text, { compilerOptions }).outputText.replace(/[\s,()]|export \{\};/g, "");
  const modules = exampleSpecs()
    .filter((_, index) => index % 2 === 0)
    .flatMap((specs) => generate({ ...specs, sourceMaps: false, warnings: ["none"] }).files)
    .filter(({ text }) => !/\benum |constructor\((?:readonly|private|public)/.test(text));
  expect(modules.length).toBeGreaterThan(10);
  for (const { text } of modules) {
    expect(tokensOf(convert(text))).toBe(tokensOf(text));
    expect(convert(text)).not.toMatch(/\n\n\n|[ \t]\n/);
  }
});
