import { defaultLimits, nearestName } from "@tsbison/core";
import type { GenerateOptions } from "./api.ts";
import { warningCategories } from "./diagnostics/categories.ts";
import { readWarningPolicy } from "./diagnostics/warning-policy.ts";

/** What is wrong with the options themselves, whatever the files hold. */
export function usageProblems(options: GenerateOptions): string[] {
  return [
    ...readWarningPolicy(options.warnings ?? [], warningCategories).problems,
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
