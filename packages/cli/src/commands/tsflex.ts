import { SUCCESS, UsageError } from "../failure.ts";
import { flagsOf } from "../flags/flag.ts";
import { flexFlags, flexTargetOf } from "../flags/flex-flags.ts";
import { parseWords } from "../flags/parse.ts";
import { reportStyleOf } from "../flags/shared-flags.ts";
import { generateHalf } from "../pairing/generate-half.ts";
import { Reporter } from "../reporter.ts";
import { isStream, specKindOf, specsOf, STANDARD_INPUT } from "../target.ts";
import { answerAbout } from "./about.ts";
import { forTargets, refuseWrongOptions } from "./each-target.ts";

const USAGE = `tsflex [FLAGS] wc.l...

Writes the scanner wc.scanner.ts. Several files are read as one; with none, standard input is.
A scanner that includes calc.tab.h is compiled together with calc.y.
Flex's flags that only concern C, such as -Cf, -B and -R, are accepted and do nothing.`;

export async function tsflex(words: string[]): Promise<number> {
  const { values, operands } = parseWords(words, flagsOf(flexFlags));
  if (await answerAbout("tsflex", values, USAGE, flexFlags)) return SUCCESS;
  const grammars = operands.filter((path) => specKindOf(path) === "grammar");
  const [scanner = STANDARD_INPUT, ...moreScanners] = operands.filter(
    (path) => !grammars.includes(path),
  );
  if (grammars.length > 0) {
    throw new UsageError(`${grammars[0]} is a grammar; give it and its scanner to tsbison`);
  }
  if (operands.length === 0 && process.stdin.isTTY) throw new UsageError("no scanner is given");

  const given = { ...flexTargetOf(values), scanner, moreScanners };
  const style = reportStyleOf(values);
  const watches = values.toggle("watch") === true;
  if (watches && specsOf(given).some(isStream)) throw new UsageError("--watch needs a file");
  if (isStream(scanner)) given.filePrefix = "lex";
  if (style.json && values.toggle("stdout")) {
    throw new UsageError("-t and --diagnostics json cannot share standard output");
  }
  refuseWrongOptions(given);
  const job = { program: "tsflex", given, reporter: new Reporter(style), watches };
  return forTargets(job, generateHalf);
}
