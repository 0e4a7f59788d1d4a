import type { TextFile } from "@tsbison/compiler";
import { nearestName } from "@tsbison/core";
import { accessSync, constants, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCodeOf, FileError, reasonOf } from "../failure.ts";
import { isStream, STANDARD_INPUT } from "../target.ts";
import { decode } from "./decode.ts";

/** What has come through a pipe, which cannot be read again. */
const streams = new Map<string, TextFile>();

export function readText(path: string): TextFile {
  const isStandardInput = path === STANDARD_INPUT || path === "/dev/stdin";
  const name = isStandardInput ? "<stdin>" : path;
  try {
    const file = streams.get(name) ?? {
      name,
      text: decode(readFileSync(isStandardInput ? 0 : path)),
    };
    if (isStream(path) || !statSync(path).isFile()) streams.set(name, file);
    return file;
  } catch (error) {
    throw unreadable(name, error);
  }
}

/** Opens nothing, since the path may be a pipe that can be read only once. */
export function refuseUnreadable(path: string): void {
  if (path === STANDARD_INPUT) return;
  try {
    if (statSync(path).isDirectory()) readFileSync(path);
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): FileError {
  const near = errorCodeOf(error) === "ENOENT" ? nearestFile(path) : undefined;
  const fix = near && `did you mean ${join(dirname(path), near)}?`;
  return new FileError(path, `cannot read this file: ${reasonOf(error)}`, fix);
}

function nearestFile(path: string): string | undefined {
  const name = basename(path);
  const names = namesIn(dirname(path));
  // Notepad adds .txt unasked, and Explorer then hides it.
  if (names.includes(`${name}.txt`)) return `${name}.txt`;
  const extension = (each: string): string => each.replace(/^.*\./, "").toLowerCase();
  return nearestName(
    name,
    names.filter((each) => extension(each) === extension(name)),
  );
}

/** Empty for a folder that is missing or may not be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
