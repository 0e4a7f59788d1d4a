// Decides which files may be written: never an input, and never a file of the user's.
import type { TextFile } from "@tsbison/compiler";
import * as fs from "node:fs";
import { errorCodeOf, FileError } from "../failure.ts";
import { STANDARD_INPUT } from "../target.ts";
import { STDERR, STDOUT, write } from "../terminal.ts";
import { decode } from "./decode.ts";
import { isUnderMake } from "./make-times.ts";
import { isGenerated } from "./ownership.ts";
import { realPathOf } from "./real-path.ts";
import { guard, replaceFiles, type Replacement } from "./replace-files.ts";

export interface Output extends TextFile {
  /** It belongs to another command's rule in a Makefile. */
  readonly isPartners?: boolean;
}

interface Write extends Replacement {
  /** A pipe, a terminal or the like is written to, and never replaced. */
  readonly way: "replace" | "append" | "leave";
}

/** These may stand for a plain file that the shell has opened. */
const DEVICE_NAME = /^\/dev\/(?:null|stdout|stderr|fd\/\d+)$/;

const CHOOSE_ANOTHER = "choose another name for the output";

/** Writes all of the files or, throwing a FileError, none of them. */
export async function writeFiles(
  files: readonly Output[],
  inputs: readonly string[],
): Promise<void> {
  const writes = files.map((file) => guard(file.name, () => plan(file, inputs)));
  refuseClashes(writes.filter(({ name }) => !DEVICE_NAME.test(name)));
  await replaceFiles(
    writes.filter(({ way }) => way === "replace"),
    writes.filter(({ way }) => way === "leave"),
  );
  for (const { name, data, way } of writes) {
    if (way === "append") guard(name, () => append(name, data));
  }
}

function append(device: string, data: Uint8Array): void {
  // These may be sockets, which cannot be opened by name.
  if (device === "/dev/stdout") return write(STDOUT, data);
  if (device === "/dev/stderr") return write(STDERR, data);
  try {
    fs.appendFileSync(device, data);
  } catch (error) {
    // A reader such as `head` has seen enough.
    if (errorCodeOf(error) !== "EPIPE") throw error;
  }
}

function refuseClashes(writes: readonly Write[]): void {
  const paths = writes.map(({ path }) => path);
  const clash = writes.find(({ path }, index) => paths.indexOf(path) < index);
  if (clash) {
    throw new FileError(clash.name, "two outputs would go to this one file", "rename one of them");
  }
}

function plan({ name, text, isPartners }: Output, inputs: readonly string[]): Write {
  const old = fs.statSync(name, { throwIfNoEntry: false });
  const file = { name, data: Buffer.from(text), path: realPathOf(name), old };
  if (!old) return { ...file, way: "replace" };
  if (old.isFile()) refuseInput(name, inputs);
  if (DEVICE_NAME.test(name) || !(old.isFile() || old.isDirectory())) {
    return { ...file, way: "append" };
  }
  const oldData = fs.readFileSync(name);
  if (oldData.equals(file.data)) {
    // make has found the file out of date, and would do so for ever unless it is written.
    return { ...file, way: isUnderMake() && !isPartners ? "replace" : "leave" };
  }
  if (oldData.length > 0 && !isGenerated(decode(oldData))) {
    const fix = `move or delete it, or ${CHOOSE_ANOTHER}`;
    throw new FileError(name, "will not overwrite this file: tsbison did not generate it", fix);
  }
  return { ...file, way: "replace" };
}

function refuseInput(name: string, inputs: readonly string[]): void {
  const identity = identityOf(name);
  const input = inputs.find((each) => identityOf(each) === identity);
  if (input === undefined) return;
  const alias = input === STANDARD_INPUT ? "standard input" : `the input ${input}`;
  const what = input === name ? "an input" : alias;
  throw new FileError(name, `will not overwrite this file: it is ${what}`, CHOOSE_ANOTHER);
}

/** The same for every name of one file, by whatever path or link. */
function identityOf(path: string): string | undefined {
  const stats =
    path === STANDARD_INPUT
      ? fs.fstatSync(0, { bigint: true })
      : fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && (stats.ino === 0n ? realPathOf(path) : `${stats.dev}:${stats.ino}`);
}
