// The inputs on disk, each with the answer that every contestant must give.
import { describeScan, describeValue } from "../harness/answers.ts";
import type { Input } from "../harness/measure.ts";
import { folderFor, writeIn, type Settings } from "../harness/workspace.ts";
import { countValues, generateJson, generateShortJson } from "../inputs/json.ts";
import type { Form } from "../inputs/large-language.ts";
import { generateProgram } from "../inputs/program.ts";

export function writeInput(settings: Settings, name: string, text: string): string {
  return writeIn(folderFor(settings, "inputs"), name, text);
}

export interface ProgramInputs {
  readonly tokens: number;
  readonly scan: Input;
  readonly tree: Input;
}

export function programInputs(
  settings: Settings,
  megabytes: number,
  forms?: readonly Form[],
): ProgramInputs {
  const { text, tally, tree } = generateProgram(megabytes * 1e6, forms);
  const path = writeInput(settings, `${forms ? "large" : "program"}-${megabytes}.txt`, text);
  return {
    tokens: tally.tokens,
    scan: { path, answer: describeScan(tally) },
    tree: { path, answer: tree },
  };
}

export function jsonInputs(
  settings: Settings,
  kind: "short" | "records",
  megabytes: number,
): { count: Input; value: Input } {
  const text = (kind === "short" ? generateShortJson : generateJson)(megabytes * 1e6);
  const path = writeInput(settings, `${kind}-${megabytes}.json`, text);
  const value: unknown = JSON.parse(text);
  return {
    count: { path, answer: `${countValues(value)} values` },
    value: { path, answer: describeValue(value) },
  };
}
