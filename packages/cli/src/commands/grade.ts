import { availableParallelism, constants } from "node:os";
import { resolve } from "node:path";
import { BAD_FILES, BAD_USAGE, SUCCESS, UsageError } from "../failure.ts";
import { flagsOf, type FlagGroup, type FlagValues } from "../flags/flag.ts";
import { parseWords } from "../flags/parse.ts";
import { choose } from "../flags/shared-flags.ts";
import { serveBuilds } from "../grade/building/builder.ts";
import type { Lab } from "../grade/lab/model.ts";
import { readLab } from "../grade/lab/read-lab.ts";
import { markClass } from "../grade/mark-class.ts";
import { record, saveFiles } from "../grade/record.ts";
import {
  hasFullMarks,
  sheetAsCsv,
  sheetAsJson,
  sheetAsText,
} from "../grade/reports/class-sheet.ts";
import { namesOf, ReportFiles } from "../grade/reports/report-files.ts";
import { onOneLine, studentReport } from "../grade/reports/student-report.ts";
import { removeFolders } from "../grade/running/sitting.ts";
import { testsOf } from "../grade/tests.ts";
import { killChildren } from "../grade/watch.ts";
import { Reporter } from "../reporter.ts";
import { STDOUT, write } from "../terminal.ts";
import { answerAbout } from "./about.ts";

const USAGE = `tsbison grade LAB SUBMISSION...  mark folders against LAB/lab.json
tsbison grade LAB --record       write what the solution prints into the lab's cases

The exit status is 0 if all have full marks, 1 if any has not, and 2 if the lab cannot be used.`;

const gradeFlags: readonly FlagGroup[] = [
  {
    title: "For grade:",
    flags: [
      { name: "format", argument: "FORMAT", help: "text, csv or json" },
      {
        name: "out-dir",
        argument: "DIR",
        help: "write a report for each student there, and marks.csv",
      },
      { name: "all", help: "explain every failure, and not only the first three" },
      {
        name: "jobs",
        aliases: ["j"],
        argument: "N",
        help: "how many to mark at a time; one for each core by default",
      },
      { name: "seed", argument: "N", help: "other random sentences than the lab's" },
      {
        name: "record",
        argument: "all",
        isOptional: true,
        help: "fill in the cases that lack an output, or redo all",
      },
      { name: "help", aliases: ["h"], help: "show this help" },
      { name: "builder" },
    ],
  },
];

/** More would scroll the first out of sight, and mending it often mends the rest. */
const FAULTS_EXPLAINED = 3;

export async function grade(words: string[]): Promise<number | undefined> {
  const { values, operands } = parseWords(words, flagsOf(gradeFlags));
  if (await answerAbout("tsbison", values, USAGE, gradeFlags)) return SUCCESS;
  if (values.toggle("builder") && process.send) return void serveBuilds();
  const [, labPath, ...paths] = operands;
  const recording = values.last("record");
  refuseWrongUse(values, labPath, paths);
  const seed = wholeNumber(values, "seed", 0);
  const jobs = wholeNumber(values, "jobs", 1) ?? availableParallelism();
  cleanUpAtTheEnd();

  const reporter = new Reporter({ json: false, carets: true, fixIts: false });
  const isAllRight = await reporter.attempt(async () => {
    const lab = await readLab(labPath, reporter);
    if (!lab) return undefined;
    if (recording !== undefined) return record(lab, recording === "all");
    if (seed !== undefined && !lab.random)
      throw new UsageError(`--seed needs "random" in ${lab.path}`);
    return markAndReport(
      seed === undefined ? lab : { ...lab, random: { ...lab.random, seed } },
      paths,
      jobs,
      values,
    );
  });
  if (isAllRight === undefined) return BAD_USAGE;
  return isAllRight ? SUCCESS : BAD_FILES;
}

function refuseWrongUse(
  values: FlagValues,
  labPath: string | undefined,
  paths: readonly string[],
): void {
  const recording = values.last("record");
  choose("--format", values.last("format") ?? "text", ["text", "csv", "json"]);
  if (labPath === undefined)
    throw new UsageError("grade needs the lab's folder, and then the submissions");
  if (recording === undefined) {
    if (paths.length === 0)
      throw new UsageError(`grade needs submissions to mark, as in: tsbison grade ${labPath} .`);
    return;
  }
  if (recording !== "") choose("--record", recording, ["all"]);
  if (paths.length > 0)
    throw new UsageError("--record takes no submissions: it runs the lab's solution");
  const stray = ["format", "out-dir", "seed"].find((name) => values.last(name) !== undefined);
  if (stray) throw new UsageError(`--${stray} is for marking, and not for --record`);
}

function wholeNumber(values: FlagValues, name: string, least: number): number | undefined {
  const text = values.last(name);
  if (text === undefined || (/^\d{1,9}$/.test(text) && Number(text) >= least))
    return text === undefined ? undefined : Number(text);
  throw new UsageError(`--${name} takes a whole number from ${least} up, not ${text}`);
}

function cleanUpAtTheEnd(): void {
  process.on("exit", () => {
    killChildren();
    removeFolders();
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

async function markAndReport(
  lab: Lab,
  named: readonly string[],
  jobs: number,
  values: FlagValues,
): Promise<boolean> {
  const outDir = values.last("out-dir");
  const distinct = new Map(named.map((path) => [resolve(path), path]));
  // A second run of `grade lab class/* --out-dir class/marks` finds the reports among the class.
  if (outDir !== undefined && distinct.size > 1) distinct.delete(resolve(outDir));
  const paths = [...distinct.values()];
  const names = namesOf(paths);
  const files = outDir === undefined ? undefined : new ReportFiles(outDir, names);
  const entries = paths.map((path, at) => ({ name: names[at], path }));
  const all = await markClass(lab, await testsOf(lab), entries, jobs);
  if (files) await saveFiles(files.filesOf(lab.name, all));

  const most = values.toggle("all") ? Infinity : FAULTS_EXPLAINED;
  const asText = (): string => {
    if (all.length === 1) return studentReport(lab.name, all[0], most);
    const reports = files
      ? []
      : all.map((each) => `== ${onOneLine(each.name)} ==\n${studentReport(lab.name, each, most)}`);
    return [...reports, sheetAsText(lab.name, all)].join("\n");
  };
  const format = values.last("format");
  write(
    STDOUT,
    format === "csv" ? sheetAsCsv(all) : format === "json" ? sheetAsJson(lab.name, all) : asText(),
  );
  return all.every(hasFullMarks);
}
