// A lab's tests, each with what it must print: as written, as recorded, or as the solution has it.
import { existsSync } from "node:fs";
import { FileError } from "../failure.ts";
import { readText } from "../files/read-text.ts";
import type { Lab, RandomSettings, Sample, Test } from "./lab/model.ts";
import { Solution } from "./solution.ts";

/** What is in the file of `"random"`. */
export interface RandomRecording {
  readonly settings: object;
  readonly sentences: readonly Sample[];
}

/** What the sentences depend on. */
export function shapingSettings({
  count,
  seed,
  length,
  tokens,
  prefix,
  mistakes,
  onlyValid,
}: RandomSettings): object {
  return { count, seed, length, tokens, prefix, mistakes, onlyValid };
}

/** Hidden tests come last, so that no program can print in an open one what it has seen in them. */
export async function testsOf(lab: Lab): Promise<Test[]> {
  let solution: Solution | undefined;
  const solutionFor = (need: string): Solution => (solution ??= new Solution(lab, need));
  try {
    const tests: Test[] = [];
    for (const each of lab.cases) {
      const { name, weight, hidden, input, args, env } = each;
      const expected =
        each.expected ??
        (await solutionFor(`"${name}" does not say what it must print`).outputOn(each));
      tests.push({ name, weight, hidden, samples: [{ input, args, env, expected }] });
    }
    if (lab.random) {
      const { weight = 1, hidden = false } = lab.random;
      const samples =
        recordedSamples(lab.random) ??
        (await solutionFor("these random sentences are not recorded").randomSamples(lab.random));
      tests.push({ name: `${samples.length} random sentences`, weight, hidden, samples });
    }
    return tests.sort((one, other) => Number(one.hidden) - Number(other.hidden));
  } finally {
    await solution?.close();
  }
}

/** Nothing unless they were recorded under these same settings. */
function recordedSamples(settings: RandomSettings): readonly Sample[] | undefined {
  const recording =
    settings.file && existsSync(settings.file) ? readRecording(settings.file) : undefined;
  const isCurrent =
    JSON.stringify(recording?.settings) === JSON.stringify(shapingSettings(settings));
  return isCurrent ? recording?.sentences : undefined;
}

export function readRecording(path: string): RandomRecording {
  const { text } = readText(path);
  try {
    const { settings, sentences } = JSON.parse(text);
    const isSample = ({ input, expected }: Sample): boolean =>
      typeof input === "string" && typeof expected === "string";
    if (settings && sentences.length > 0 && sentences.every(isSample))
      return { settings, sentences };
  } catch {
    // It is refused below.
  }
  throw new FileError(
    path,
    "this is no recording of random sentences",
    'delete it, or name another "file" under "random"',
  );
}
