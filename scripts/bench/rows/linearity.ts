// Time that grows in step with the input, and memory that does not grow with it.
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { describeScan } from "../harness/answers.ts";
import { withTsbison, type Builder } from "../harness/builders.ts";
import { contest, contestOn, figureOf, onInput, type Input } from "../harness/measure.ts";
import { rounded, type Row, type Section } from "../harness/report.ts";
import { inBench, type Settings } from "../harness/workspace.ts";
import { generateProgram } from "../inputs/program.ts";
import { jsonInputs, programInputs, writeInput } from "./inputs.ts";
import { tsbisonJson } from "./json.ts";
import { tunedScanner, tsbisonScanner } from "./scan.ts";
import { tsbisonTree } from "./tree.ts";

interface Work {
  readonly name: string;
  readonly build: Builder;
  readonly inputAt: (scale: number) => Input;
}

/** Each work on an input and on one ten times its size. */
export function growth(
  settings: Settings,
  row: string,
  works: Work[],
): Omit<Section, "title" | "note"> {
  const nameOf = (work: string, scale: number) => `tsbison, ${work}, ${scale}×`;
  const entrants = works.flatMap(({ name, build, inputAt }) =>
    [1, 10].map((scale) => onInput(settings, nameOf(name, scale), build, inputAt(scale))),
  );
  const results = contest(settings, row, entrants);
  const goals = works.map(({ name }) => ({
    label: `Time of ten times the input: ${name}`,
    value: figureOf(results, nameOf(name, 10)) / figureOf(results, nameOf(name, 1)),
  }));
  return { results, goals };
}

export const scaling: Row = (settings) => {
  const { megabytes } = settings;
  const programs = new Map(
    [1, 10].map((scale) => [scale, programInputs(settings, megabytes * scale)]),
  );
  const measured = growth(settings, "scaling", [
    { name: "scan", build: tsbisonScanner, inputAt: (scale) => programs.get(scale)!.scan },
    {
      name: "JSON",
      build: tsbisonJson,
      inputAt: (scale) => jsonInputs(settings, "records", megabytes * scale).value,
    },
    { name: "tree", build: tsbisonTree, inputAt: (scale) => programs.get(scale)!.tree },
  ]);
  const note = `${megabytes} MB and ${megabytes * 10} MB.`;
  return [{ title: "Ten times the input", note, ...measured }];
};

export const stream: Row = (settings) => {
  const { text, tally } = generateProgram(1e6);
  const copies = Math.ceil((settings.streamMegabytes * 1e6) / text.length);
  const path = writeInput(settings, "stream.txt", "");
  for (let copy = 0; copy < copies; copy++) appendFileSync(path, text);
  const answer = describeScan({
    tokens: tally.tokens * copies,
    names: tally.names * copies,
    characters: tally.characters * copies,
  });
  const once = { ...settings, processes: 1, runs: 0 };
  const builders = {
    "tsbison, yyopen": withTsbison("yyopen", [tunedScanner]),
    "tsbison, a function of chunks": withTsbison("chunks", [tunedScanner]),
  };
  const results = contestOn(once, "stream", { path, answer }, builders);
  rmSync(path);
  const peak = Math.max(...Object.keys(builders).map((name) => figureOf(results, name, "memory")));
  const goals = [{ label: "Peak memory", value: peak / 1e6, unit: " MB", limit: 150 }];
  const note = `A file of ${rounded((copies * text.length) / 1e6)} MB of C-like source, read once.`;
  return [{ title: "Scan a stream", note, results, goals }];
};

/** With this rule a scanner never backs up out of a comment, so it needs no guard against it. */
const UNCLOSED_COMMENT = '"/*"([^*]|"*"+[^*/])*"*"*  return 257;\n';

export const backtracking: Row = (settings) => {
  const repeated = (name: string, piece: string, tokens: number, names: number) => {
    return (scale: number): Input => {
      const times = 100_000 * scale;
      const path = writeInput(settings, `${name}-${scale}.txt`, piece.repeat(times));
      // Every token here is one character.
      const tally = { tokens: tokens * times, names: names * times, characters: tokens * times };
      return { path, answer: describeScan(tally) };
    };
  };
  const measured = growth(settings, "backtracking", [
    {
      name: "a*b and a",
      build: withTsbison("scanner", [inBench("contestants/scan/backing-up.l")]),
      inputAt: repeated("letters", "a", 1, 1),
    },
    { name: "unclosed comments", build: tsbisonScanner, inputAt: repeated("open", "/* ", 2, 0) },
  ]);
  const note = "100,000 and a million repeats, on which plain longest match is quadratic.";
  return [{ title: "Backing up", note, ...measured }, costOfGuard(settings)];
};

function costOfGuard(settings: Settings): Section {
  const text = readFileSync(tunedScanner, "utf8") + UNCLOSED_COMMENT;
  const [without, guarded] = ["tsbison, comments never back up", "tsbison, comments may back up"];
  const results = contestOn(settings, "guard", programInputs(settings, settings.megabytes).scan, {
    [without]: withTsbison("scanner", [writeInput(settings, "no-backing-up.l", text)]),
    [guarded]: tsbisonScanner,
  });
  const value = figureOf(results, guarded) / figureOf(results, without);
  return {
    title: "The cost of staying linear",
    note: "Ordinary C-like source, with and without a rule that matches an unclosed comment.",
    results,
    goals: [{ label: "Time with the guard over time without", value }],
  };
}
