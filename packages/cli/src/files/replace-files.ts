// Replaces several files as one step: each is on disk under a temporary name before any is renamed.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCodeOf, FileError, reasonOf } from "../failure.ts";
import { namesIn } from "./read-text.ts";

export interface Replacement {
  /** What the user calls the file. */
  readonly name: string;
  /** Where it really is: a symbolic link is followed, not replaced. */
  readonly path: string;
  readonly data: Uint8Array;
  /** The file that is there now, whose mode and owner are kept. */
  readonly old?: fs.Stats;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Also clears what a killed process left of these files and of the `unchanged` ones. */
export async function replaceFiles(
  files: readonly Replacement[],
  unchanged: readonly Replacement[] = [],
): Promise<void> {
  clearLeftovers([...files, ...unchanged]);
  if (files.length > 0) await uninterrupted(() => replaceAll(files));
}

/** A signal that comes during the step ends the process after it. */
async function uninterrupted(step: () => void): Promise<void> {
  let received: string | undefined;
  const hold = (signal: string): string => (received ??= signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    step();
  } finally {
    // Signals are delivered between two turns of the event loop.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

function replaceAll(files: readonly Replacement[]): void {
  const undo: (() => void)[] = [];
  try {
    for (const file of files) guard(file.name, () => writeTemporary(file, undo));
    for (const file of files) guard(file.name, () => fs.renameSync(temporaryOf(file), file.path));
  } catch (error) {
    undo.reverse().forEach(ifPossible);
    throw error;
  }
}

function writeTemporary(file: Replacement, undo: (() => void)[]): void {
  const { path, data, old } = file;
  makeFolder(dirname(path), undo);
  const descriptor = fs.openSync(temporaryOf(file), "wx", old?.mode);
  undo.push(() => fs.unlinkSync(temporaryOf(file)));
  try {
    fs.writeFileSync(descriptor, data);
    if (!old) return;
    ifPossible(() => fs.fchownSync(descriptor, old.uid, old.gid));
    // The umask has cut the mode that the file was opened with.
    ifPossible(() => fs.fchmodSync(descriptor, old.mode));
  } finally {
    fs.closeSync(descriptor);
  }
}

function makeFolder(folder: string, undo: (() => void)[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder), undo);
  fs.mkdirSync(folder, { recursive: true });
  undo.push(() => fs.rmdirSync(folder));
}

function temporaryOf({ path }: Replacement, processId = process.pid): string {
  return join(dirname(path), `.${basename(path).slice(-60)}.${processId}.tmp`);
}

function clearLeftovers(files: readonly Replacement[]): void {
  for (const folder of new Set(files.map(({ path }) => dirname(path)))) {
    for (const name of namesIn(folder).filter((each) => each.endsWith(".tmp"))) {
      const processId = Number(name.split(".").at(-2));
      const path = join(folder, name);
      const isOurs = processId > 0 && files.some((file) => temporaryOf(file, processId) === path);
      if (isOurs && !isAnotherProcess(processId)) ifPossible(() => fs.unlinkSync(path));
    }
  }
}

export function isAnotherProcess(processId: number): boolean {
  try {
    return processId !== process.pid && process.kill(processId, 0);
  } catch (error) {
    return errorCodeOf(error) === "EPERM";
  }
}

export function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The files' contents do not depend on it.
  }
}

/** Reports a failed step as a fault of the file. */
export function guard<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(name, `cannot write this file: ${reasonOf(error)}`);
  }
}
