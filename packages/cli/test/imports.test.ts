// What the actions of a program under `run` may import, which is what tsx lets them.
import { grammar, printing, project } from "./sum.ts";

const importing = (code) => `%{ ${code} %}\n${grammar.replace("$1 + $3", "ten * $1 + $3")}`;
const run = (code, files) => project({ "sum.y": importing(code), ...files }).run("4+2", "--print");
const manifest = (fields) => ({ "package.json": JSON.stringify(fields) });
const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
const TEN = "export const ten: number = 10;";
const FROM_LIB = 'import { ten } from "./lib.js";';

test.each([
  [
    "a name of the package's imports",
    'import { five } from "#five"; import { two } from "#src/two"; const ten = five * two;',
    {
      ...manifest({ imports: { "#five": "./five.js", "#src/*": "./src/*.ts" } }),
      "five.ts": "export const five: number = 5;",
      "src/two.ts": "export const two: number = 2;",
    },
  ],
  [
    "a name that leads into outDir",
    'import { ten } from "#lib";',
    {
      ...manifest({ type: "module", imports: { "#lib": "./dist/lib.js" } }),
      ...tsconfig({ rootDir: "src", outDir: "dist", module: "nodenext" }),
      "src/lib.ts": TEN,
    },
  ],
  [
    "a generated module by an alias",
    FROM_LIB,
    {
      ...manifest({ imports: { "#tokens": "./sum.tokens.js" } }),
      ...tsconfig({ paths: { "@/*": ["./*"] } }),
      "lib.ts": `import { Token } from "#tokens"; import * as other from "@/sum.tokens";
        export const ten = other.Token === Token && Token.NUM - 248;`,
    },
  ],
  [
    "JSX with a factory",
    FROM_LIB,
    {
      ...tsconfig({ jsx: "react", jsxFactory: "h" }),
      "lib.tsx": "const h = (_: string, { n }) => n;\nexport const ten = <a n={10} />;",
    },
  ],
  [
    "JSX with a runtime",
    'import { ten } from "./lib";',
    {
      ...tsconfig({ jsx: "react-jsx", jsxImportSource: "view" }),
      "lib.tsx": "export const ten = <a n={10} />;",
      "node_modules/view/package.json": '{ "exports": { "./jsx-runtime": "./jsx.js" } }',
      "node_modules/view/jsx.js": "exports.jsx = (_, { n }) => n;",
    },
  ],
  [
    "the older decorators",
    FROM_LIB,
    {
      ...tsconfig({ experimentalDecorators: true }),
      "lib.ts": `const set = (target, key) => { target[key] = 10; };
        class A { @set static n: number; }\nexport const ten = A.n;`,
    },
  ],
  [
    "the keys of JSON",
    'import all, { five } from "./d.json"; const ten = five + all["a b"];',
    { "d.json": '{ "five": 5, "a b": 5, "default": 0, "class": 1, "json": 2 }' },
  ],
  [
    "TypeScript from JavaScript",
    'import { ten } from "./plain.mjs";',
    { "plain.mjs": 'export { ten } from "./lib.js";', "lib.ts": TEN },
  ],
  [
    "__dirname and require in a CommonJS package",
    `import { five } from "./sub/lib.js"; const ten = five + 5 * +__filename.startsWith(__dirname);`,
    {
      ...manifest({ type: "commonjs" }),
      "sub/lib.ts": `import { readFileSync } from "node:fs";
        export const five: number = +readFileSync(__dirname + "/d.json") * require("./one.js").one * require("./d.json") / 5;`,
      "sub/one.ts": "export const one: number = +__filename.endsWith('one.ts');",
      "sub/d.json": "5",
    },
  ],
  [
    "modules that export as CommonJS does",
    `import { two } from "./a.js"; import five from "./b.js"; import { one } from "./c.cjs";
    const ten = one * two * five;`,
    {
      "a.ts": 'const two: number = require("./c.cjs").one * 2;\nmodule.exports = { two };',
      "b.ts": 'import os = require("node:os");\nexport = os.EOL.length * 5;',
      "c.cts": "export const one: number = 1;",
    },
  ],
  [
    "createRequire",
    `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
    const ten = require("./d.json").five * require("two") * require("./one.ts").one;`,
    {
      ...manifest({ type: "module" }),
      "d.json": '{ "five": 5 }',
      "one.ts": "export const one: number = 1;",
      "node_modules/two/index.js": 'module.exports = require("./two.json");',
      "node_modules/two/two.json": "2",
    },
  ],
  [
    "two blocks of a namespace",
    `namespace A { export const five = 5; } namespace A { export const ten = 2 * five; }
    const { ten } = A;`,
    {},
  ],
])("%s", (_, code, files) => {
  expect(run(code, files)).toEqual(printing("42\n"));
});

test("a package of ES modules has no __dirname, as under Node", () => {
  const { stderr } = run("const ten = __dirname;", manifest({ type: "module" }));
  expect(stderr).toMatch(/^sum\.y:1:16: error: ReferenceError: __dirname is not defined/m);
});

test.each([
  [
    'type A = 1;\nexport { ten } from "./lost.js";',
    /^lib\.ts:2:21: error: cannot find the module "\.\/lost\.js"/,
  ],
  ['\n\nimport "#lost";\nexport const ten = 1;', /^lib\.ts:3:8: error: .*#lost/],
  ['\nimport { lost } from "node:os";\nexport const ten = lost;', /^lib\.ts:2:10: error: .*'lost'/],
  ["\nexport const ten = * 1;", /^lib\.ts:2:20: error: SyntaxError: Expression expected/],
  ['import "./bad.json";\nexport const ten = 1;', /^bad\.json:2:9: error: SyntaxError/],
  ['"\u2028";\nexport const ten: number = JSON.parse("");', /^lib\.ts:2:33: error: SyntaxError/],
  [
    'namespace A {\n\n  export const a: number = JSON.parse("");\n}\nexport const ten = A.a;',
    /^lib\.ts:3:33: error: SyntaxError/,
  ],
])("a fault in an imported file is shown where it is: %j", (text, place) => {
  const { status, stderr } = run(FROM_LIB, { "lib.ts": text, "bad.json": '{\n  "a": 1;\n}' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(place)]);
});

test("an ordinary program is run and generated without TypeScript", () => {
  const { tsbison } = project({
    "sum.y": importing(`${FROM_LIB} enum E { e }`),
    "lib.ts": 'export { Ten, ten } from "./ten.js"; export { EOL } from "node:os";',
    "ten.ts": `export type Ten = 10; ${TEN} class A { constructor(private a: Ten) {} }`,
    "watch.cjs": `const fs = require("node:fs"), read = fs.readFileSync;
      fs.readFileSync = (path, options) => {
        if (String(path).endsWith("typescript.js")) throw new Error("TypeScript is loaded");
        return read(path, options);
      };`,
  });
  const options = { input: "4+2", env: { NODE_OPTIONS: "--require ./watch.cjs" } };
  expect(tsbison(["run", "sum.y", "sum.l", "--print"], options)).toEqual(printing("42\n"));
  expect(tsbison(["sum.y", "sum.l"], options)).toEqual(printing(""));
  expect(tsbison(["sum.y", "--target=js"], options).stderr).toContain("TypeScript is loaded");
});
