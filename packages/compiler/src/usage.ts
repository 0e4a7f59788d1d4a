import { defaultLimits, nearestName } from "@tsbison/core";
import type { GenerateOptions } from "./api.ts";
import { policyOf } from "./diagnostics/publish.ts";
import { REPORT_WORDS, reportThingOf } from "./output/report-things.ts";

/** What is wrong with the options themselves, whatever the files hold. */
export function usageProblems(options: GenerateOptions): string[] {
  const things = (options.report ?? []).flatMap((list) => list.split(","));
  return [
    ...things.flatMap((word) =>
      reportThingOf(word) ? [] : checkChoice("report", word, REPORT_WORDS),
    ),
    ...policyOf(options).problems,
    ...checkChoice("target", options.target, ["ts", "js"]),
    ...checkChoice("import extension", options.importExtension, ["ts", "js", "none"]),
    ...Object.entries(options.limits ?? {}).flatMap(([name, value]) => checkLimit(name, value)),
  ];
}

function checkChoice(what: string, value: string | undefined, choices: string[]): string[] {
  if (value === undefined || choices.includes(value)) return [];
  const near = nearestName(String(value), choices);
  const help = near ? `did you mean "${near}"?` : `the choices are ${choices.join(", ")}`;
  return [`unknown ${what} "${value}"; ${help}`];
}

function checkLimit(name: string, value: number | undefined): string[] {
  if (value === undefined || (Number.isSafeInteger(value) && value > 0)) {
    return checkChoice("limit", name, Object.keys(defaultLimits));
  }
  return [`the limit ${name} must be a whole number above zero, not ${value}`];
}
