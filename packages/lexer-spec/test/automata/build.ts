import { Diagnostics, defaultLimits, type Limits } from "@tsbison/core";
import { buildDfa, readScanner } from "@tsbison/lexer-spec";

export function tryBuild(text: string, limits: Partial<Limits> = {}) {
  const diagnostics = new Diagnostics();
  const options = { actions: true, limits: { ...defaultLimits, ...limits } };
  const spec = readScanner({ name: "test.l", text }, options, diagnostics)!;
  expect(diagnostics.list.filter(({ severity }) => severity === "error")).toEqual([]);
  const refusals = new Diagnostics();
  return { spec, dfa: buildDfa(spec, options.limits, refusals), errors: refusals.list };
}

export function build(text: string) {
  const { spec, dfa, errors } = tryBuild(text);
  expect(errors).toEqual([]);
  return { spec, dfa: dfa! };
}

/** A scanner with an empty action for each pattern. */
export function rules(...patterns: string[]) {
  return `%%\n${patterns.map((pattern) => `${pattern} ;\n`).join("")}`;
}
