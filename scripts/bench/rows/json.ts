import { readFileSync } from "node:fs";
import {
  tsbisonEntrants,
  withC,
  withJison,
  withLibrary,
  withPeggy,
  withTsbison,
  withTsbisonUnbundled,
  type Builder,
} from "../harness/builders.ts";
import { contestOn, figureOf, type Result } from "../harness/measure.ts";
import { goalsOver, type Goal, type Row } from "../harness/report.ts";
import { inBench, inRepository } from "../harness/workspace.ts";
import { jsonInputs, writeInput } from "./inputs.ts";

/** bison's `yyparse` does not return the start symbol's value, so C gets one more rule. */
export const KEEP_TOTAL = "\n%start document;\ndocument: value { total = $1; } ;\n";

const SHORT = "indented JSON with short tokens";

export const count: Row = (settings) => {
  const [grammar, textbook, tuned, main] = ["count.y", "textbook.l", "tuned.l", "main.c"].map(
    (name) => inBench(`contestants/json-count/${name}`),
  );
  const forC = writeInput(settings, "count.y", readFileSync(grammar, "utf8") + KEEP_TOTAL);
  const sources = { main, scanner: textbook, grammar: forC };
  const megabytes = settings.megabytes / 2;
  const results = contestOn(settings, "count", jsonInputs(settings, "short", megabytes).count, {
    ...tsbisonEntrants("count", [grammar, textbook], [grammar, tuned]),
    "flex and bison": withC(sources, []),
    "flex -Cf and bison": withC(sources, ["-Cf"]),
  });
  const goals = goalsOver(results, "flex -Cf and bison", 1.3, 1);
  const note = `${megabytes} MB of ${SHORT}.`;
  return [{ title: "Parse JSON, counting values", note, results, goals }];
};

const source = (name: string): string => inBench(`contestants/json/${name}`);
const frontEnd = ["json.y", "json.l"].map((name) => inRepository("grammars/json", name));

export const tsbisonJson = withTsbison("value", frontEnd);

function peers(isTextbook: boolean): Record<string, Builder> {
  const define = { IS_TEXTBOOK: String(isTextbook) };
  const imports = 'import { setMember, unquote } from "./values.ts";';
  return {
    "JSON.parse": withLibrary("value", source("native.ts")),
    Chevrotain: withLibrary("value", source("chevrotain.ts"), define),
    Peggy: withPeggy("value", source("json.peggy"), define),
    Jison: withJison("value", source("json.jison"), imports, define),
  };
}

function goalsOf(results: readonly Result[]): Goal[] {
  const value = figureOf(results, "tsbison") / figureOf(results, "JSON.parse");
  return [
    ...goalsOver(results, "Chevrotain", 1 / 3, 1 / 5),
    { label: "Time over that of JSON.parse (aim)", value, limit: 2 },
  ];
}

export const json: Row = (settings) => {
  const megabytes = settings.megabytes / 2;
  const results = contestOn(settings, "json", jsonInputs(settings, "short", megabytes).value, {
    ...tsbisonEntrants("value", ["textbook.y", "textbook.l"].map(source), frontEnd),
    ...peers(true),
  });
  const note = `${megabytes} MB of ${SHORT}. The peers have the textbook's actions.`;
  return [{ title: "Parse JSON into values", note, results, goals: goalsOf(results) }];
};

export const records: Row = (settings) => {
  const { megabytes } = settings;
  const results = contestOn(settings, "records", jsonInputs(settings, "records", megabytes).value, {
    tsbison: tsbisonJson,
    "tsbison, unbundled": withTsbisonUnbundled("value", frontEnd),
    ...peers(false),
  });
  const note = `${megabytes} MB of records with long strings and escapes. Every contestant has the actions of grammars/json.`;
  return [{ title: "Parse JSON into values, exactly", note, results, goals: goalsOf(results) }];
};
