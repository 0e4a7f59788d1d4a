import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Settings {
  /** Where inputs and built contestants go. */
  readonly folder: string;
  /** Names, or their first words. Empty for all. */
  readonly contestants: readonly string[];
  readonly megabytes: number;
  readonly streamMegabytes: number;
  readonly clock: "wall" | "cpu";
  readonly processes: number;
  readonly runs: number;
  readonly isVerbose: boolean;
  /** Large files to generate from. */
  readonly grammars: readonly string[];
  readonly scanners: readonly string[];
  /** Good C, JSON and GraphQL to make mistakes in. */
  readonly samples: readonly string[];
}

export function inRepository(...path: string[]): string {
  return join(fileURLToPath(new URL("../../..", import.meta.url)), ...path);
}

export function inBench(path: string): string {
  return inRepository("scripts/bench", path);
}

/** A folder of its own for each thing built, since generators name their own outputs. */
export function folderFor(settings: Settings, name: string): string {
  const folder = join(settings.folder, name.replace(/\W+/g, "-"));
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function writeIn(folder: string, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Runs a program to its end; gives its standard output and descriptor 3, or throws. */
export function execute([program, ...words]: readonly string[], cwd: string): [string, string] {
  const { error, status, output } = spawnSync(program, words, {
    cwd,
    encoding: "utf8",
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  const [, stdout, stderr, extra] = output.map((text) => text ?? "");
  if (status !== 0) throw new Error(`exit status ${status}\n${stderr.slice(-2000)}`);
  return [stdout, extra];
}
