// The lab's solution, which says what a case must print where the lab does not.
import { existsSync } from "node:fs";
import { FileError } from "../failure.ts";
import { compileFiles, programOf, withScanner } from "./building/build.ts";
import type { Lab, RandomSettings, Sample, Trial } from "./lab/model.ts";
import { Sitting } from "./running/sitting.ts";
import { NoSentences, sentenceMaker } from "./sentences/sentences.ts";
import { gather, Unmarkable } from "./submission.ts";
import { mishapOf, transcriptOf } from "./transcript.ts";
import type { Compilation } from "@tsbison/compiler";

const TRIES_FOR_EACH_SENTENCE = 30;
/** Each of these takes as long as a case may. */
const MOST_BREACHES = 3;

export class Solution {
  readonly #lab: Lab;
  readonly #compilation: Compilation;
  readonly #sitting: Sitting;

  /** `need` says what it is needed for, as a clause. */
  constructor(lab: Lab, need: string) {
    this.#lab = lab;
    const { solution, path } = lab;
    if (solution === undefined)
      throw new FileError(path, `${need}, and the lab names no "solution"`);
    if (!existsSync(solution)) {
      const fix = "run `tsbison grade --record` on the lab before the solution is taken out";
      throw new FileError(path, `${need}, and there is no ${solution}`, fix);
    }
    try {
      const { files } = gather(lab, solution);
      this.#compilation = compileFiles(lab, files);
      const program = programOf(lab, this.#compilation, files);
      if (typeof program === "string") throw new Unmarkable(`It has errors.\n${program}`);
      this.#sitting = new Sitting(lab, program, Infinity);
    } catch (error) {
      if (!(error instanceof Unmarkable)) throw error;
      throw new FileError(solution, `the solution cannot be built. ${error.message}`);
    }
  }

  async outputOn(trial: Trial & { readonly name: string }): Promise<string> {
    const outcome = await this.#sitting.run(trial);
    const mishap = mishapOf(outcome, this.#lab);
    if (mishap)
      throw new FileError(this.#lab.solution!, `the solution fails on "${trial.name}". ${mishap}`);
    return transcriptOf(outcome, this.#lab.stderr);
  }

  /** The shortest first, so that the first that a submission fails is easy to follow. */
  async randomSamples(settings: RandomSettings): Promise<Sample[]> {
    try {
      const samples = await this.#sample(settings);
      return samples.sort((one, other) => one.input.length - other.input.length);
    } catch (error) {
      if (!(error instanceof NoSentences)) throw error;
      throw new FileError(this.#lab.path, `"random" cannot be used: ${error.message}`);
    }
  }

  close(): Promise<void> {
    return this.#sitting.close();
  }

  async #sample(settings: RandomSettings): Promise<Sample[]> {
    const { count = 100, onlyValid } = settings;
    const makeSentence = sentenceMaker(withScanner(this.#compilation), settings);
    const [seen, samples] = [new Set<string>(), [] as Sample[]];
    let [breaches, lastFailure] = [0, ""];
    for (
      let tries = count * TRIES_FOR_EACH_SENTENCE;
      tries > 0 && samples.length < count;
      tries--
    ) {
      const input = makeSentence();
      if (seen.size === seen.add(input).size) continue;
      const outcome = await this.#sitting.run({ input });
      const mishap = mishapOf(outcome, this.#lab);
      const expected = transcriptOf(outcome, this.#lab.stderr);
      if (!mishap && !(onlyValid && outcome.status !== 0)) samples.push({ input, expected });
      else lastFailure = `on ${JSON.stringify(input)}: ${mishap ?? expected}`;
      if (outcome.breach && ++breaches === MOST_BREACHES) {
        throw new NoSentences(
          `the solution is stopped on too many sentences, as ${lastFailure} Leave out loops under "tokens"`,
        );
      }
    }
    if (samples.length === 0)
      throw new NoSentences(`the solution fails on every sentence, as ${lastFailure}`);
    return samples;
  }
}
