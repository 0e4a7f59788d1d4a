// Runs the built bins, as a user would, in folders that are removed when the test file ends.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

export const root = join(__dirname, "..", "..");

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  /** The repository's root by default. */
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** `latin1` gives one character for each byte of the output. */
  encoding?: BufferEncoding;
}

export type Files = Record<string, string | Uint8Array>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

let isBuilt = false;

/** The path of a bin, built first if the sources have changed. */
export function binOf(program: "tsbison" | "tsflex"): string {
  if (!isBuilt)
    execFileSync(process.execPath, [join(root, "scripts/ensure-built.js"), "--no-install"]);
  isBuilt = true;
  return join(root, "bin", `${program}.cjs`);
}

/** A new temporary folder that holds the files. */
export function folderWith(files: Files = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsbison-test-")));
  folders.push(folder);
  writeInto(folder, files);
  return folder;
}

export function writeInto(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
}

export function readIn(folder: string, name: string): string {
  return fs.readFileSync(join(folder, name), "utf8");
}

/** Every file below the folder, sorted. */
export function filesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => !fs.statSync(join(folder, name)).isDirectory()).sort();
}

export function environment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  return { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...extra };
}

export function execute(command: string, words: string[], options: RunOptions = {}): Outcome {
  const { cwd = root, input = "", env, encoding = "utf8" } = options;
  const settings = { cwd, input, encoding, env: environment(env), maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(command, words, { ...settings, timeout: 100_000 });
  return { status, stdout, stderr };
}

export function tsbison(words: string[], options?: RunOptions): Outcome {
  return execute(process.execPath, [binOf("tsbison"), ...words], options);
}

export function tsflex(words: string[], options?: RunOptions): Outcome {
  return execute(process.execPath, [binOf("tsflex"), ...words], options);
}

let commandsFolder: string | undefined;

/** Runs a line of bash in which `tsbison`, `tsflex`, `tsc`, `tsx` and `npx` of those work. */
export function shell(line: string, options: RunOptions = {}): Outcome {
  commandsFolder ??= makeCommands();
  const env = { PATH: commandsFolder + delimiter + process.env.PATH, ...options.env };
  return execute("bash", ["-c", line], { ...options, env });
}

function makeCommands(): string {
  const folder = folderWith();
  const scripts = {
    tsbison: binOf("tsbison"),
    tsflex: binOf("tsflex"),
    tsc: join(root, "node_modules/typescript/bin/tsc"),
    tsx: join(root, "node_modules/tsx/dist/cli.mjs"),
  };
  const add = (name: string, body: string): void =>
    fs.writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  for (const [name, script] of Object.entries(scripts)) {
    add(name, `exec "${process.execPath}" "${script}" "$@"`);
  }
  add("npx", 'exec "$@"');
  return folder;
}
