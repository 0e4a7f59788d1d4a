import { usageProblems } from "@tsbison/compiler";
import { existsSync } from "node:fs";
import { BAD_FILES, SUCCESS, UsageError } from "../failure.ts";
import { CONFIG_NAME, readConfig } from "../config/read-config.ts";
import type { FlagValues } from "../flags/flag.ts";
import type { Reporter } from "../reporter.ts";
import { mergeTargets, specsOf, type Target } from "../target.ts";
import { notASpec } from "./operands.ts";
import { watch } from "./watch.ts";

export interface Job {
  readonly program: string;
  /** What the command line says; with a config, it applies on top of each of its targets. */
  readonly given: Target;
  readonly config?: string;
  readonly reporter: Reporter;
  readonly watches: boolean;
}

export function refuseWrongOptions({
  warnings,
  report,
  target,
  importExtension,
  limits,
}: Target): void {
  const problems = usageProblems({ warnings, report, target, importExtension, limits });
  if (problems.length > 0) throw new UsageError(problems.join("\n"));
}

/** Empty once a fault in the config is reported. */
export async function targetsOf({ given, config, reporter }: Job): Promise<Target[]> {
  if (config === undefined) return [given];
  const targets = await reporter.attempt(() => readConfig(config, reporter));
  return (targets ?? []).map((target) => mergeTargets(target, { ...given, config }));
}

/** Does a command's work on the job's targets, once or at every change, for an exit status. */
export async function forTargets(
  job: Job,
  work: (targets: Target[], reporter: Reporter) => Promise<boolean>,
): Promise<number> {
  const { program, config, reporter, watches } = job;
  const once = async (dependOn?: (paths: string[]) => void): Promise<boolean> => {
    dependOn?.(config === undefined ? [] : [config]);
    const targets = await targetsOf(job);
    dependOn?.(targets.flatMap(specsOf));
    const ok = targets.length > 0 && (await reporter.attempt(() => work(targets, reporter)));
    reporter.finish();
    return ok === true;
  };
  if (watches) return watch(program, once);
  return (await once()) ? SUCCESS : BAD_FILES;
}

/** The config is read when no spec is named. */
export function configOf(values: FlagValues, given: Target, rest: string[]): string | undefined {
  const named = values.last("config");
  if (specsOf(given).length > 0) {
    if (named === undefined) return undefined;
    throw new UsageError("give either files or --config, not both");
  }
  if (named !== undefined || existsSync(CONFIG_NAME)) return named ?? CONFIG_NAME;
  if (rest.length > 0) throw notASpec(rest[0]);
  throw new UsageError(`no grammar or scanner is given, and there is no ${CONFIG_NAME} here`);
}
