import type { TextFile } from "@tsbison/compiler";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { FileError, reasonOf } from "../failure.ts";
import { decode } from "./decode.ts";
import { isGenerated } from "./ownership.ts";

interface Write extends TextFile {
  /** Where the text really goes: a symbolic link is followed, not replaced. */
  readonly path: string;
  readonly old?: fs.Stats;
  /** A pipe, a terminal or the like, which is written to and never replaced. */
  readonly isDevice?: boolean;
}

/** These may stand for a plain file that the shell has opened. */
const DEVICE_NAME = /^\/dev\/(?:null|stdout|stderr|fd\/\d+)$/;

/** Writes all of the files or, throwing a FileError, none of them. */
export function writeFiles(files: readonly TextFile[]): void {
  refuseClashes(files);
  const writes = files.map((file) => guard(file.name, () => plan(file)));
  const toDevices = writes.filter(({ isDevice }) => isDevice);
  replaceAll(writes.filter((write) => !toDevices.includes(write)));
  for (const { name, text } of toDevices) guard(name, () => fs.appendFileSync(name, text));
}

function refuseClashes(files: readonly TextFile[]): void {
  const paths = files.map(({ name }) => resolve(name));
  const clash = files.find((_, index) => paths.indexOf(paths[index]) < index);
  if (clash && !DEVICE_NAME.test(clash.name)) {
    throw new FileError(clash.name, "two outputs would go to this one file", "rename one of them");
  }
}

function plan({ name, text }: TextFile): Write {
  const old = fs.statSync(name, { throwIfNoEntry: false });
  if (!old) return { name, text, path: name };
  const isDevice = DEVICE_NAME.test(name) || !(old.isFile() || old.isDirectory());
  if (isDevice) return { name, text, path: name, isDevice };
  const oldText = decode(fs.readFileSync(name));
  if (oldText !== "" && !isGenerated(oldText)) {
    const fix = "move or delete it, or choose another name with -o, -b or --out-dir";
    throw new FileError(name, "will not overwrite this file: tsbison did not generate it", fix);
  }
  return { name, text, path: fs.realpathSync(name), old };
}

/** Every text is on disk under a temporary name before the first file is replaced. */
function replaceAll(writes: readonly Write[]): void {
  const temporaryOf = ({ path }: Write): string =>
    join(dirname(path), `.${basename(path).slice(-100)}.${process.pid}.tmp`);
  const made: string[] = [];
  try {
    for (const write of writes) {
      guard(write.name, () => {
        const folder = fs.mkdirSync(dirname(write.path), { recursive: true });
        if (folder) made.push(folder);
        const descriptor = fs.openSync(temporaryOf(write), "wx", write.old?.mode);
        made.push(temporaryOf(write));
        fs.writeFileSync(descriptor, write.text);
        fs.closeSync(descriptor);
      });
    }
    for (const write of writes) {
      guard(write.name, () => fs.renameSync(temporaryOf(write), write.path));
    }
  } catch (error) {
    for (const path of made) fs.rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

function guard<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(name, `cannot write this file: ${reasonOf(error)}`);
  }
}
