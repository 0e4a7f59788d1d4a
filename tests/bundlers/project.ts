// A calculator in a folder of its own, which has tsbison and the bundlers as its packages.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { binOf, execute, folderWith, root, type Files } from "../support/cli.ts";

export const grammar = `%{
import { divide } from "./divide.js";
%}
%token <number> NUM
%type <number> expr
%left '+'
%left '/'
%%
expr: NUM
    | expr '+' expr  { $$ = $1 + $3; }
    | expr '/' expr  { if ($3 === 0) throw new RangeError("by zero"); $$ = divide($1, $3); }
    ;
`;

export const scanner = `%%
[0-9]+  { yylval = Number(yytext); return NUM; }
[ \\n]   ;
"!"     { throw new RangeError("a bang"); }
.       return yytext[0];
`;

export function project(files: Files = {}): string {
  binOf("tsbison");
  const cwd = folderWith({
    "package.json": '{ "type": "module" }',
    "src/calc.y": grammar,
    "src/calc.l": scanner,
    "src/divide.js": "export const divide = (a, b) => a / b;",
    "src/main.js": `import { parse, Token } from "./calc.y";
console.log(parse(process.argv[2]), Token.NUM);`,
    ...files,
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/tsbison"));
  for (const name of ["vite", "vitest", "rollup", "esbuild", "webpack"]) {
    symlinkSync(join(root, "node_modules", name), join(cwd, "node_modules", name));
  }
  return cwd;
}

/** Each bundles src/main.js into out/main.js, with a source map. */
export const BUILDS = {
  vite: (options) => `import { build } from "vite";
await build({ plugins: [tsbison(${options})], logLevel: "warn",
  build: { ssr: "src/main.js", outDir: "out", sourcemap: true } });`,
  rollup: (options) => `import { rollup } from "rollup";
const bundle = await rollup({ input: "src/main.js", plugins: [tsbison(${options})] });
await bundle.write({ dir: "out", sourcemap: true });`,
  esbuild: (options) => `import { build } from "esbuild";
await build({ entryPoints: ["src/main.js"], bundle: true, format: "esm", outdir: "out",
  sourcemap: true, plugins: [tsbison(${options})] });`,
  webpack: (options) => `import webpack from "webpack";
const config = { mode: "development", devtool: "source-map", target: "node20", entry: "./src/main.js",
  output: { path: process.cwd() + "/out", module: true, filename: "main.js" },
  experiments: { outputModule: true }, plugins: [tsbison(${options})] };
const stats = await new Promise((done) => webpack(config, (_, stats) => done(stats)));
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
if (stats.hasErrors()) process.exit(1);`,
};

export function bundle(bundler: string, cwd: string, options = "{ types: false }") {
  const script = `import tsbison from "tsbison/${bundler}";\n${BUILDS[bundler](options)}`;
  return execute(process.execPath, ["--input-type=module", "-e", script], { cwd });
}

export function runBundle(cwd: string, input: string) {
  return execute(process.execPath, ["--enable-source-maps", "out/main.js", input], { cwd });
}
