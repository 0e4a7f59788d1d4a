import { readEmbeddedCode, UserCode } from "@tsbison/actions";
import { defaultLimits, Diagnostics, normalizeSource, type SourceFile } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { readScanner } from "@tsbison/lexer-spec";
import { FileError } from "../failure.ts";
import { readText } from "../files/read-text.ts";
import { bisonFlags, runFlags } from "../flags/bison-flags.ts";
import { flagsOf } from "../flags/flag.ts";
import { isKnownFlag } from "../flags/read-flag.ts";
import { specsOf, type Target } from "../target.ts";
import { takeSpecs } from "./operands.ts";

const OWN_FLAGS = [...runFlags.flags.map(({ name }) => `--${name}`), "--no-actions"];

/**
 * After the specs of `run`, a flag that is not run's own is for the program's `main`, if it has
 * one. That must be told before compiling, which the other flags affect.
 */
export function mainFlagTest(): (flag: string, operands: readonly string[]) => boolean {
  const answers = new Map<string, boolean | undefined>();
  return (flag, [command, ...operands]) => {
    if (command !== "run" || OWN_FLAGS.includes(flag.split("=")[0])) return false;
    const { specs } = takeSpecs(operands, "run");
    const key = specsOf(specs).join("\0");
    if (!answers.has(key)) answers.set(key, exportsMain(specs));
    // Where the files have errors, those are what the user must hear of.
    return answers.get(key) ?? !isKnownFlag(flag, flagsOf(bisonFlags));
  };
}

/** Absent when errors keep that from being known. */
function exportsMain(specs: Target): boolean | undefined {
  const diagnostics = new Diagnostics(() => false);
  const read = (path: string): SourceFile => normalizeSource(readText(path));
  const options = { actions: true, limits: defaultLimits };
  try {
    const files = {
      grammar: specs.grammar ? readGrammar(read(specs.grammar), options, diagnostics) : undefined,
      spec: specs.scanner ? readScanner(read(specs.scanner), options, diagnostics) : undefined,
    };
    const code = new UserCode(files, readEmbeddedCode(files, diagnostics));
    if (code.exportsOf("parser").has("main") || code.exportsOf("scanner").has("main")) return true;
    return diagnostics.errorCount > 0 ? undefined : false;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
