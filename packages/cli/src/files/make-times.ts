// make judges a file by its time, so under make the times say which commands have been run.
import type { TextFile } from "@tsbison/compiler";
import { statSync, utimesSync } from "node:fs";
import { ifPossible } from "./replace-files.ts";

export function isUnderMake(): boolean {
  return process.env.MAKELEVEL !== undefined;
}

/**
 * Call before writing files on behalf of the other command, and the result afterwards. Those that
 * make would have had that command write stay out of date, so that it is still run, with its flags.
 */
export function keepOutOfDate(files: readonly TextFile[], spec: string): () => void {
  const stale = isUnderMake() ? files.filter(({ name }) => timeOf(name) < timeOf(spec)) : [];
  return () => stale.forEach(({ name }) => setTime(name, timeOf(spec) - 2000));
}

function timeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
}

function setTime(path: string, milliseconds: number): void {
  ifPossible(() => utimesSync(path, milliseconds / 1000, milliseconds / 1000));
}
