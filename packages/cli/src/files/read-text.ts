import type { TextFile } from "@tsbison/compiler";
import { nearestName } from "@tsbison/core";
import { accessSync, constants, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCodeOf, FileError, reasonOf } from "../failure.ts";
import { STANDARD_INPUT } from "../target.ts";

export function readText(path: string): TextFile {
  const name = path === STANDARD_INPUT ? "<stdin>" : path;
  try {
    return { name, text: decode(readFileSync(path === STANDARD_INPUT ? 0 : path)) };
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

/**
 * UTF-8, or UTF-16 with or without its mark. A byte of a legacy encoding becomes U+FFFD, which is
 * harmless in a comment and which the readers report anywhere else.
 */
export function decode(bytes: Buffer): string {
  const order = utf16OrderOf(bytes);
  const even = (): Buffer => Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = order
    ? (order === "big" ? even().swap16() : even()).toString("utf16le")
    : bytes.toString("utf8");
  return text.replace(/^\uFEFF+/, "");
}

function utf16OrderOf(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  if (!bytes.includes(0)) return undefined;
  // Without a mark: source text is largely ASCII, whose high bytes are zero.
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (Math.max(...zeros) < bytes.length / 16) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}
