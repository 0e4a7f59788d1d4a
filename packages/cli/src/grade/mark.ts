import type { BuilderProcess } from "./building/builder-process.ts";
import { DEMANDS } from "./building/demands.ts";
import type { Lab, Recipe, Test, Worth } from "./lab/model.ts";
import { Sitting } from "./running/sitting.ts";
import { gather, Unmarkable, type Submission } from "./submission.ts";
import { mishapOf, outOfTime, tidied, transcriptOf } from "./transcript.ts";

export interface Fault {
  /** In words; absent when the output is just not what was expected. */
  readonly reason?: string;
  readonly input?: string;
  readonly expected?: string;
  readonly got?: string;
}

export interface Result extends Required<Worth> {
  readonly name: string;
  readonly passed: boolean;
  readonly fault?: Fault;
}

export interface Marks {
  readonly score: number;
  readonly total: number;
  /** Why no test was run. */
  readonly obstacle?: { readonly kind: "missing" | "errors"; readonly text: string };
  readonly notes: readonly string[];
  /** The demands, and then the tests. */
  readonly results: readonly Result[];
}

/** Of what a program printed, only so much more than was expected is kept. */
const MOST_KEPT = 10_000;

export function recipeOf({ grammar, scanner, print }: Lab): Recipe {
  return { grammar, scanner, print };
}

export async function mark(
  lab: Lab,
  tests: readonly Test[],
  path: string,
  builder: BuilderProcess,
): Promise<Marks> {
  const demands = lab.demands.map(({ name, weight }) => ({
    name: DEMANDS[name].title,
    weight,
    hidden: false,
  }));
  const all = [...demands, ...tests.map(({ name, weight, hidden }) => ({ name, weight, hidden }))];
  const nothing = (kind: "missing" | "errors", text: string, notes: Marks["notes"]): Marks => ({
    ...summed(
      all.map((each) => ({ ...each, passed: false })),
      notes,
    ),
    obstacle: { kind, text },
  });

  let submission: Submission;
  try {
    submission = gather(lab, path);
  } catch (error) {
    if (!(error instanceof Unmarkable)) throw error;
    return nothing("missing", error.message, []);
  }
  const { files, notes } = submission;
  const request = { recipe: recipeOf(lab), files, demanded: lab.demands.map(({ name }) => name) };
  const program = await builder.ask(request);
  if (typeof program === "string") return nothing("errors", program, notes);

  const faults: (Fault | undefined)[] = [];
  for (const demand of request.demanded) {
    const reason = (await builder.ask({ ...request, demand })) as string;
    faults.push(reason ? { reason } : undefined);
  }
  const sitting = new Sitting(lab, program, lab.limits.seconds);
  try {
    for (const test of tests) faults.push(await faultOn(test, sitting, lab));
  } finally {
    await sitting.close();
  }
  return summed(
    all.map((each, at) => ({ ...each, passed: !faults[at], fault: faults[at] })),
    notes,
  );
}

async function faultOn({ samples }: Test, sitting: Sitting, lab: Lab): Promise<Fault | undefined> {
  for (const sample of samples) {
    if (sitting.secondsLeft <= 0) return { reason: outOfTime(lab.limits.seconds) };
    const outcome = await sitting.run(sample);
    const reason = mishapOf(outcome, lab, sitting.secondsLeft <= 0);
    const expected = tidied(sample.expected);
    const got = reason ? tidied(outcome.stdout) : transcriptOf(outcome, lab.stderr);
    if (!reason && got === expected) continue;
    // A part of a string would keep all of it alive.
    const kept = Buffer.from(got.slice(0, expected.length + MOST_KEPT)).toString();
    return { reason, input: sample.input, expected, got: kept };
  }
  return undefined;
}

function summed(results: readonly Result[], notes: Marks["notes"]): Marks {
  const sum = (counted: readonly Result[]): number =>
    Number(counted.reduce((total, { weight }) => total + weight, 0).toFixed(6));
  return {
    score: sum(results.filter(({ passed }) => passed)),
    total: sum(results),
    notes,
    results,
  };
}
