import { readFileSync } from "node:fs";
import { withC, withJison, withLibrary, withPeggy, withTsbison } from "../harness/builders.ts";
import { contestOn, figureOf, type Result } from "../harness/measure.ts";
import type { Row } from "../harness/report.ts";
import { inBench, inRepository } from "../harness/workspace.ts";
import { jsonInputs, writeInput } from "./inputs.ts";

/** bison's `yyparse` does not return the start symbol's value, so C gets one more rule. */
const KEEP_TOTAL = "\n%start document;\ndocument: value { total = $1; } ;\n";

export const count: Row = (settings) => {
  const [grammar, scanner, main] = ["count.y", "count.l", "main.c"].map((name) =>
    inBench(`contestants/json-count/${name}`),
  );
  const forC = writeInput(settings, "count.y", readFileSync(grammar, "utf8") + KEEP_TOTAL);
  const sources = { main, scanner, grammar: forC };
  const results = contestOn(settings, "count", jsonInputs(settings, settings.megabytes).count, {
    tsbison: withTsbison("count", [grammar, scanner], ["-Dapi.value.type={number}"]),
    "flex and bison": withC(sources, []),
    "flex -Cf and bison": withC(sources, ["-Cf"]),
  });
  const over = (name: string) => figureOf(results, "tsbison") / figureOf(results, name);
  const goals = [
    { label: "Time over C's", value: over("flex and bison"), limit: 1 },
    { label: "Time over C's with -Cf (aim)", value: over("flex -Cf and bison"), limit: 1 },
  ];
  const note = `${settings.megabytes} MB of records.`;
  return [{ title: "Parse JSON, counting values", note, results, goals }];
};

export const tsbisonJson = withTsbison(
  "value",
  ["json.y", "json.l"].map((name) => inRepository("grammars/json", name)),
);

export const OVER_FASTER_PEER = "Time over the faster of Chevrotain and Peggy";

export function overFasterPeer(results: Result[]): number {
  const peers = ["Chevrotain", "Peggy"].map((name) => figureOf(results, name));
  return figureOf(results, "tsbison") / Math.min(...peers);
}

export const json: Row = (settings) => {
  const source = (name: string) => inBench(`contestants/json/${name}`);
  const imports = 'import { setMember, unquote } from "./values.ts";';
  const results = contestOn(settings, "json", jsonInputs(settings, settings.megabytes).value, {
    tsbison: tsbisonJson,
    "JSON.parse": withLibrary("value", source("native.ts")),
    Chevrotain: withLibrary("value", source("chevrotain.ts")),
    Peggy: withPeggy("value", source("json.peggy")),
    Jison: withJison("value", source("json.jison"), imports),
  });
  const overNative = figureOf(results, "tsbison") / figureOf(results, "JSON.parse");
  const goals = [
    { label: OVER_FASTER_PEER, value: overFasterPeer(results), limit: 1 / 3 },
    { label: "Time over JSON.parse's (aim)", value: overNative, limit: 2 },
  ];
  const note = `${settings.megabytes} MB of records; tsbison runs grammars/json.`;
  return [{ title: "Parse JSON into values", note, results, goals }];
};
