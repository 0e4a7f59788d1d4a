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

/** Constants that a contestant's source is built with. */
export type Defines = Record<string, string>;

export function bundle(entry: string, outfile: string, define?: Defines): string {
  const options = { bundle: true, platform: "node", format: "esm" } as const;
  buildSync({ ...options, entryPoints: [entry], outfile, define });
  return outfile;
}

function inWorker(folder: string, module: string, driver: DriverName): string[] {
  const worker = bundle(inBench("harness/worker.ts"), join(folder, "worker.mjs"));
  return [process.execPath, worker, module, driver];
}

/** Ratios are to the first of these, which is what a user would write and ship. */
export function tsbisonEntrants(
  driver: DriverName,
  textbook: string[],
  tuned: string[],
  flags?: string[],
): Record<string, Builder> {
  return {
    tsbison: withTsbison(driver, textbook, flags),
    "tsbison, unbundled": withTsbisonUnbundled(driver, textbook, flags),
    "tsbison, tuned": withTsbison(driver, tuned, flags),
  };
}

/** Gives the path, as JavaScript, of the parser module, or of the scanner module when there is no grammar. */
export function generateModules(folder: string, files: string[], flags: string[] = []): string {
  writeIn(folder, "package.json", '{ "type": "module" }');
  execute([...tsbisonCommand, "--out-dir", folder, ...flags, ...files], folder);
  buildSync({ entryPoints: [join(folder, "*.ts")], outdir: folder, format: "esm" });
  const grammar = files.find((file) => !file.endsWith(".l"));
  return join(folder, `${parse(grammar ?? files[0]).name}.${grammar ? "parser" : "scanner"}.js`);
}

/** The generated modules in one bundle, as they would be shipped. */
export function withTsbison(driver: DriverName, files: string[], flags?: string[]): Builder {
  return (folder) => withLibrary(driver, generateModules(folder, files, flags))(folder);
}

export function withTsbisonUnbundled(
  driver: DriverName,
  files: string[],
  flags?: string[],
): Builder {
  return (folder) => inWorker(folder, generateModules(folder, files, flags), driver);
}

/** Bundled with its library, which spares it loading hundreds of files on its first run. */
export function withLibrary(driver: DriverName, entry: string, define?: Defines): Builder {
  return (folder) =>
    inWorker(folder, bundle(entry, join(folder, "contestant.mjs"), define), driver);
}

function withGenerator(
  driver: DriverName,
  file: string,
  define: Defines,
  generate: (text: string) => string,
) {
  return (folder: string): string[] => {
    const outfile = join(folder, "contestant.mjs");
    const stdin = { contents: generate(readFileSync(file, "utf8")), resolveDir: dirname(file) };
    buildSync({ stdin, outfile, bundle: true, format: "esm", define, logLevel: "error" });
    return inWorker(folder, outfile, driver);
  };
}

/** Without `cache`, which slows down a grammar that does not backtrack far. */
export function withPeggy(driver: DriverName, file: string, define: Defines = {}): Builder {
  return withGenerator(driver, file, define, (text) =>
    peggy.generate(text, { output: "source", format: "es" }),
  );
}

export function withJison(
  driver: DriverName,
  file: string,
  imports: string,
  define: Defines = {},
): Builder {
  return withGenerator(driver, file, define, (text) => {
    const { Generator } = createRequire(import.meta.url)("jison");
    const code: string = new Generator(text).generate({ moduleType: "js", moduleName: "parser" });
    // Jison labels a function declaration, which a module may not do.
    const strict = code.replace(/_token_stack:/, "");
    return `${imports}\n${strict}\nexport const parse = (text) => parser.parse(text);`;
  });
}

export function withNearley(driver: DriverName, file: string): Builder {
  return (folder) => {
    const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
    const [compiled] = execute([process.execPath, nearleyc, file], folder);
    const contents = `import moo from "moo";
import nearley from "nearley";
const module = { exports: {} };
${compiled}
const grammar = nearley.Grammar.fromCompiled(module.exports);
export const parse = (text) => new nearley.Parser(grammar).feed(text).results[0];`;
    return withGenerator(driver, file, {}, () => contents)(folder);
  };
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
