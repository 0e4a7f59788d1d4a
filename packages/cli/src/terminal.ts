// Writes go straight to the descriptors: they stay in order, and Node's streams need not load.
import { harmless } from "@tsbison/compiler";
import { writeSync } from "node:fs";
import { BAD_FILES, errorCodeOf, reasonOf } from "./failure.ts";

export const STDOUT = 1;
export const STDERR = 2;

export function write(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCodeOf(error) !== "EAGAIN") return giveUp(descriptor, error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** For our own words, which may quote a file's name, an alias or the input. */
export function show(descriptor: number, text: string): void {
  write(descriptor, harmless(text));
}

/** JSON in which the controls that it lets stand, and that a terminal would obey, are escaped. */
export function harmlessJson(json: string): string {
  const escape = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;
  return json.replace(/[\x7f-\x9f]/g, escape);
}

function giveUp(descriptor: number, error: unknown): void {
  // With no one to read the diagnostics, the work and its exit status still count.
  if (descriptor === STDERR) return;
  // A reader such as `head` has seen enough. The status is that of the work so far.
  if (errorCodeOf(error) === "EPIPE") process.exit();
  write(STDERR, `tsbison: cannot write to standard output: ${reasonOf(error)}\n`);
  process.exit(BAD_FILES);
}

/** Makes `console.log` in the user's code as direct as `write`, so that it too stops at `head`. */
export function writeStreamsDirectly(): void {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.isTTY) continue;
    stream._writev = undefined;
    stream._write = (chunk: string | Uint8Array, encoding, done): void => {
      write(stream.fd, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
      done();
    };
  }
}

/** Whether standard error takes colours when `--color` does not say. */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return TERM !== "dumb" && process.stderr.isTTY === true;
}
