import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Builder } from "./builders.ts";
import { execute, folderFor, inBench, type Settings } from "./workspace.ts";

/** A slow contestant makes fewer warm runs, so as to stay within this many milliseconds. */
const WARM_BUDGET = 4000;
const TIMEOUT_SECONDS = 300;

/** Milliseconds and bytes. */
export interface Figures {
  warm?: number;
  first?: number;
  memory?: number;
}

export interface Result extends Figures {
  readonly name: string;
  failure?: string;
}

export interface Entrant {
  readonly name: string;
  /** Builds what it needs, and gives a function that measures one process or throws. */
  prepare(folder: string): () => Figures;
}

export interface Input {
  readonly path: string;
  readonly answer: string;
}

export interface Usage {
  readonly stdout: string;
  readonly time: number;
  readonly memory: number;
}

export function timeProcess(settings: Settings, command: string[], folder: string): Usage {
  const timed = join(settings.folder, "timed");
  if (!existsSync(timed)) execute(["gcc", "-O2", "-o", timed, inBench("harness/timed.c")], folder);
  if (settings.isVerbose) console.error(command.join(" "));
  const [stdout, report] = execute([timed, String(TIMEOUT_SECONDS), ...command], folder);
  const usage = JSON.parse(report);
  return { stdout, time: usage[settings.clock], memory: usage.memory };
}

/** A contestant that scans or parses an input inside a worker. */
export function onInput(settings: Settings, name: string, build: Builder, input: Input): Entrant {
  const prepare = (folder: string) => {
    const { clock, runs } = settings;
    const command = [...build(folder), input.path, clock, String(runs), String(WARM_BUDGET)];
    return (): Figures => {
      const { answers, ...figures } = JSON.parse(timeProcess(settings, command, folder).stdout);
      const wrong = (answers as string[]).find((answer) => answer !== input.answer);
      if (wrong !== undefined) throw new Error(`wrong answer: ${wrong}, not ${input.answer}`);
      return figures;
    };
  };
  return { name, prepare };
}

/** Contestants take turns, a process at a time, so that a slow spell of the machine hits all. */
export function contest(settings: Settings, row: string, entrants: Entrant[]): Result[] {
  const standings = entrants
    .filter(({ name }) => isChosen(settings, name))
    .map((entrant) => {
      const result: Result = { name: entrant.name };
      const folder = folderFor(settings, `${row} ${entrant.name}`);
      return { result, measure: attempt(result, () => entrant.prepare(folder)) };
    });
  for (let round = 0; round < settings.processes; round++) {
    for (const { result, measure } of standings) {
      if (measure && !result.failure) attempt(result, () => keepBest(result, measure()));
    }
  }
  return standings.map(({ result }) => result);
}

/** Every contestant on the same input. */
export function contestOn(
  settings: Settings,
  row: string,
  input: Input,
  builders: Record<string, Builder>,
): Result[] {
  const entrants = Object.entries(builders).map(([name, build]) =>
    onInput(settings, name, build, input),
  );
  return contest(settings, row, entrants);
}

function isChosen({ contestants }: Settings, name: string): boolean {
  const starts = (choice: string) => name.toLowerCase().startsWith(choice.toLowerCase());
  return contestants.length === 0 || contestants.some(starts);
}

function attempt<T>(result: Result, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    result.failure = (error as Error).message;
    return undefined;
  }
}

function keepBest(best: Figures, figures: Figures): void {
  for (const key of ["warm", "first", "memory"] as const) {
    const value = figures[key];
    if (value !== undefined) best[key] = Math.min(best[key] ?? value, value);
  }
}

/** A contestant's figure; NaN if it did not run or failed, which carries through any ratio. */
export function figureOf(
  results: readonly Result[],
  name: string,
  key: keyof Figures = "warm",
): number {
  const result = results.find((result) => result.name === name && !result.failure);
  return result?.[key] ?? NaN;
}
