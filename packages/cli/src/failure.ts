import { nearestName } from "@tsbison/core";
import { getSystemErrorMap } from "node:util";

export const SUCCESS = 0;
export const BAD_FILES = 1;
export const BAD_USAGE = 2;

/** The command line is wrong. */
export class UsageError extends Error {}

/** Something is wrong with a file as a whole, such as that it cannot be read. */
export class FileError extends Error {
  readonly file: string;
  readonly fix?: string;

  constructor(file: string, message: string, fix?: string) {
    super(message);
    this.file = file;
    this.fix = fix;
  }
}

export function errorCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's own words for a failed call, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

/** The end of a message about an unknown name. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const near = nearestName(name, candidates);
  return near === undefined ? "" : `; did you mean ${near}?`;
}
