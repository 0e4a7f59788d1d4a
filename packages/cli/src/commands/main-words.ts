import { readText } from "../files/read-text.ts";
import { runFlags } from "../flags/bison-flags.ts";
import { specsOf } from "../target.ts";
import { takeSpecs } from "./operands.ts";

const OWN_FLAGS = [...runFlags.flags.map(({ name }) => `--${name}`), "--no-actions"];

/**
 * After the specs of `run`, a flag that is not run's own is for the program's `main`, if it has
 * one. That must be told before compiling, which the other flags affect, so it is read off the text.
 */
export function isForMain(flag: string, [command, ...operands]: readonly string[]): boolean {
  if (command !== "run" || OWN_FLAGS.includes(flag.split("=")[0])) return false;
  return specsOf(takeSpecs(operands).specs).some(exportsMain);
}

function exportsMain(path: string): boolean {
  try {
    return /\bexport\s+(\{[^}]{0,2000}|(\w+\s+){1,2})\bmain\b/.test(readText(path).text);
  } catch {
    // The command reports the file when it reads it.
    return true;
  }
}
