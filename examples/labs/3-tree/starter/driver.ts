// Given. Reports a program's mistakes, or hands its tree to the back end.
import { backEnd } from "./back-end.ts";
import { check } from "./check.ts";
import type { Mistake, Statement } from "./tree.ts";

interface Parsed {
  value: Statement[] | undefined;
  errors: readonly Mistake[];
}

/** Gives the exit status. */
export function drive(file: string, { value: program = [], errors }: Parsed): number {
  // Recovery may have skipped a declaration, so names are checked only when the syntax is right.
  const mistakes = errors.length > 0 ? errors : check(program);
  for (const { location, message } of mistakes) {
    console.error(`${file}:${location.first_line}:${location.first_column}: error: ${message}`);
  }
  return mistakes.length > 0 ? 1 : backEnd(program);
}
