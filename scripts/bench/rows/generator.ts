// The generator itself: how long it takes, and how heavy its output is.
import { buildSync } from "esbuild";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { gzipSync } from "node:zlib";
import { generateModules, tsbisonCommand, withTsbison } from "../harness/builders.ts";
import { contest, contestOn, figureOf, timeProcess, type Entrant } from "../harness/measure.ts";
import { mustAndAim, type Goal, type Row, type Section } from "../harness/report.ts";
import { execute, folderFor, inRepository, type Settings } from "../harness/workspace.ts";
import { writeInput } from "./inputs.ts";

const calculator = ["calc.y", "calc.l"].map((name) => inRepository("examples/calc", name));

/** What a command must have written: the end of a file's name, and a text in that file. */
type Output = readonly [ending: string, text: string];

const PARSER_MODULE: Output = [".parser.ts", "createParser"];
const SCANNER_MODULE: Output = [".scanner.ts", "createScanner"];

/** A whole process, from its start to its exit, writing into an empty folder. */
function command(settings: Settings, name: string, words: string[], outputs: Output[]): Entrant {
  const prepare = (folder: string) => () => {
    for (const file of readdirSync(folder)) rmSync(join(folder, file));
    const { time, memory } = timeProcess(settings, words, folder);
    for (const [ending, text] of outputs) {
      const file = readdirSync(folder).find((file) => file.endsWith(ending));
      if (!file || !readFileSync(join(folder, file), "utf8").includes(text)) {
        throw new Error(`it wrote no ${ending} file that holds "${text}"`);
      }
    }
    return { first: time, memory };
  };
  return { name, prepare };
}

function withoutActions(file: string): string[] {
  return [...tsbisonCommand, "--no-actions", "--out-dir", ".", file];
}

/** From a run that is not timed, since it writes the report as well. */
function countStates(settings: Settings, grammar: string): number {
  const folder = folderFor(settings, "states");
  execute([...withoutActions(grammar), "-v"], folder);
  const report = readFileSync(join(folder, `${parse(grammar).name}.output`), "utf8");
  return report.match(/^State \d+$/gm)?.length ?? 0;
}

function race(settings: Settings, file: string, note: string, entrants: Entrant[]): Section {
  const results = contest(settings, "generate", entrants);
  const [ours, theirs] = entrants.map(({ name }) => figureOf(results, name, "first"));
  const goals = mustAndAim(`Time over ${entrants[1].name}'s`, ours / theirs, 1, 0.5);
  return { title: `Generate from ${basename(file)}`, note, results, goals };
}

function lacking(title: string, files: string): Section[] {
  return [{ title, note: `Not run: give ${files} as an argument.`, results: [], goals: [] }];
}

export const generate: Row = (settings) => {
  const dropped = "tsbison drops the file's C code (--no-actions), which its peer copies.";
  const grammars = settings.grammars.map((file) => {
    const states = countStates(settings, file);
    const sameStates: Output = ["y.tab.c", `#define YYNSTATES  ${states}\n`];
    return race(settings, file, `${states.toLocaleString("en")} states. ${dropped}`, [
      command(settings, "tsbison", withoutActions(file), [PARSER_MODULE]),
      command(settings, "bison", ["bison", "-o", "y.tab.c", file], [sameStates]),
    ]);
  });
  const scanners = settings.scanners.map((file) =>
    race(settings, file, dropped, [
      command(settings, "tsbison", withoutActions(file), [SCANNER_MODULE]),
      command(settings, "flex", ["flex", "-o", "lex.yy.c", file], [["lex.yy.c", "yy_accept"]]),
    ]),
  );
  const sections = [...grammars, ...scanners];
  return sections.length > 0 ? sections : lacking("Generate", "a large grammar or scanner");
};

export const startup: Row = (settings) => {
  const often = { ...settings, processes: settings.processes * 5 };
  const words = [...tsbisonCommand, "--out-dir", ".", ...calculator];
  const results = contest(often, "startup", [
    command(settings, "tsbison", words, [PARSER_MODULE, SCANNER_MODULE]),
    command(settings, "node -e 0", [process.execPath, "-e", "0"], []),
  ]);
  const ratio = figureOf(results, "tsbison", "first") / figureOf(results, "node -e 0", "first");
  const goals = mustAndAim("Time over Node's start", ratio, 4, 2);
  const note = `The whole command on examples/calc; the best of ${often.processes} processes.`;
  return [{ title: "tsbison calc.y calc.l", note, results, goals }];
};

/** The calculator that the README shows, which has no variables and no recovery. */
function plainCalculator(settings: Settings): string[] {
  const readme = readFileSync(inRepository("README.md"), "utf8");
  return [...readme.matchAll(/title=(calc\.[yl])\n([^]*?)```/g)].map(([, name, text]) =>
    writeInput(settings, name, text),
  );
}

function sizeOf(settings: Settings, name: string, files: string[]): Section {
  const folder = folderFor(settings, `size-${name}`);
  generateModules(folder, files);
  const sizes = (label: string, contents: string): Goal[] => {
    const stdin = { contents, resolveDir: folder };
    const options = { bundle: true, minify: true, format: "esm", write: false } as const;
    const minified = buildSync({ ...options, stdin }).outputFiles[0].contents;
    return [
      { label: `${label}, gzipped`, value: gzipSync(minified).length / 1000, unit: " KB" },
      { label: `${label}, minified`, value: minified.length / 1000, unit: " KB" },
    ];
  };
  const everything = ["tokens", "scanner", "parser"]
    .map((kind) => `export * from "./calc.${kind}.js";`)
    .join("\n");
  const parseAlone = 'export { parse } from "./calc.parser.js";';
  const goals = [...sizes("Only `parse`", parseAlone), ...sizes("Every export", everything)];
  const note = "The three modules, bundled and minified by esbuild.";
  return { title: `The size of the calculator in ${name}`, note, results: [], goals };
}

export const size: Row = (settings) => [
  sizeOf(settings, "README.md", plainCalculator(settings)),
  sizeOf(settings, "examples", calculator),
];

export const load: Row = (settings) => {
  if (settings.grammars.length === 0) return lacking("Load the tables", "a large grammar");
  return settings.grammars.map((path) => {
    const builders = { tsbison: withTsbison("tables", [path], ["--no-actions"]) };
    const results = contestOn(
      { ...settings, runs: 0 },
      "load",
      { path, answer: "ready" },
      builders,
    );
    const value = figureOf(results, "tsbison", "first");
    return {
      title: `Load the tables of ${basename(path)}`,
      note: "Import the parser module, make a parser and ask which tokens it expects.",
      results,
      goals: [{ label: "Time to load", value, unit: " ms", limit: 30 }],
    };
  });
};
