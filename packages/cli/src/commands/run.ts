import { BAD_FILES, UsageError } from "../failure.ts";
import type { FlagValues } from "../flags/flag.ts";
import { compileForRun } from "../run/compile-for-run.ts";
import { Execution } from "../run/execution.ts";
import type { Views } from "../run/observer.ts";
import { USUAL_TREES } from "../run/trees.ts";
import { targetsOf, type Job } from "./each-target.ts";

/** The exit status; absent once the program has started, since it may still have work to do. */
export async function run(
  job: Job,
  values: FlagValues,
  words: string[],
): Promise<number | undefined> {
  const { reporter, config } = job;
  const [target, ...others] = await targetsOf(job);
  if (others.length > 0)
    throw new UsageError(`${config} has several targets; name the files to run`);
  const [print, tokens, tree] = ["print", "tokens", "tree"].map(
    (name) => values.toggle(name) === true,
  );
  const trace = values.last("trace") === "";
  const trees = mostTrees(values.last("trees"));
  const views: Views = { print, tokens, tree, trees, trace, start: values.last("start") };
  // The program may end the process itself, or go on after `main` has returned.
  process.on("exit", () => reporter.finish());
  const runnable = target && (await compileForRun(target, views, reporter));
  if (!runnable) return BAD_FILES;
  const status = await new Execution(runnable, views, reporter).start(words);
  if (status !== undefined) process.exitCode = status;
  return undefined;
}

function mostTrees(given: string | undefined): number | undefined {
  if (!given) return given === undefined ? undefined : USUAL_TREES;
  if (/^[1-9]\d{0,8}$/.test(given)) return Number(given);
  throw new UsageError(`--trees takes a number from 1 up, not ${given}`);
}
