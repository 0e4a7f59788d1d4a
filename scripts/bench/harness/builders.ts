// Each builder turns a contestant's sources into the command that runs it on an input.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, parse } from "node:path";
import peggy from "peggy";
import type { DriverName } from "./drivers.ts";
import { execute, inBench, inRepository, writeIn } from "./workspace.ts";

export type Builder = (folder: string) => string[];

export const tsbisonCommand = [process.execPath, inRepository("bin/tsbison.cjs")];

function bundle(entry: string, outfile: string): string {
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", format: "esm" });
  return outfile;
}

function inWorker(folder: string, module: string, driver: DriverName): string[] {
  const worker = bundle(inBench("harness/worker.ts"), join(folder, "worker.mjs"));
  return [process.execPath, worker, module, driver];
}

/** Gives the path of the parser module, or of the scanner module when there is no grammar. */
export function generateModules(folder: string, files: string[], flags: string[] = []): string {
  writeIn(folder, "package.json", '{ "type": "module" }');
  execute([...tsbisonCommand, "--target", "js", "--out-dir", folder, ...flags, ...files], folder);
  const grammar = files.find((file) => !file.endsWith(".l"));
  return join(folder, `${parse(grammar ?? files[0]).name}.${grammar ? "parser" : "scanner"}.js`);
}

/** The generated modules run as they are written, not bundled. */
export function withTsbison(driver: DriverName, files: string[], flags?: string[]): Builder {
  return (folder) => inWorker(folder, generateModules(folder, files, flags), driver);
}

/** Bundled with its library, which spares it loading hundreds of files on its first run. */
export function withLibrary(driver: DriverName, entry: string): Builder {
  return (folder) => inWorker(folder, bundle(entry, join(folder, "contestant.mjs")), driver);
}

function withGenerator(driver: DriverName, file: string, generate: (text: string) => string) {
  return (folder: string): string[] => {
    const outfile = join(folder, "contestant.mjs");
    const stdin = { contents: generate(readFileSync(file, "utf8")), resolveDir: dirname(file) };
    buildSync({ stdin, outfile, bundle: true, format: "esm", logLevel: "error" });
    return inWorker(folder, outfile, driver);
  };
}

/** Without `cache`, which slows down a grammar that does not backtrack far. */
export function withPeggy(driver: DriverName, file: string): Builder {
  return withGenerator(driver, file, (text) =>
    peggy.generate(text, { output: "source", format: "es" }),
  );
}

export function withJison(driver: DriverName, file: string, imports = ""): Builder {
  return withGenerator(driver, file, (text) => {
    const { Generator } = createRequire(import.meta.url)("jison");
    const code: string = new Generator(text).generate({ moduleType: "js", moduleName: "parser" });
    // Jison labels a function declaration, which a module may not do.
    const strict = code.replace(/_token_stack:/, "");
    return `${imports}\n${strict}\nexport const parse = (text) => parser.parse(text);`;
  });
}

export interface CSources {
  /** Includes lex.yy.c and, with a grammar, y.tab.c. */
  readonly main: string;
  readonly scanner: string;
  readonly grammar?: string;
}

export function withC({ main, scanner, grammar }: CSources, flexFlags: string[]): Builder {
  return (folder) => {
    execute(["flex", "-8", ...flexFlags, scanner], folder);
    if (grammar) execute(["bison", "-o", "y.tab.c", grammar], folder);
    execute(["gcc", "-O2", "-I.", "-o", "worker", main, inBench("harness/worker.c")], folder);
    return [join(folder, "worker")];
  };
}
