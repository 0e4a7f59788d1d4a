import { readFileSync } from "node:fs";
import { withC, withNearley, withTsbison } from "../harness/builders.ts";
import { contest, contestOn, figureOf, onInput, type Input } from "../harness/measure.ts";
import type { Goal, Row, Section } from "../harness/report.ts";
import { inBench, type Settings } from "../harness/workspace.ts";
import { generateLambdas } from "../inputs/lambdas.ts";
import { jsonInputs, writeInput } from "./inputs.ts";
import { KEEP_TOTAL } from "./json.ts";
import { growth } from "./linearity.ts";

const GLR_C = "flex and bison's glr.c";
const main = inBench("contestants/json-count/main.c");
const source = (name: string): string => inBench(`contestants/glr/${name}`);

export const glr: Row = (settings) => [
  withNoConflict(settings),
  ...withLambdas(settings),
  withEveryTree(settings),
];

function ratio({ results }: Pick<Section, "results">, peer: string, limit: number): Goal {
  const value = figureOf(results, "tsbison") / figureOf(results, peer);
  return { label: `Time over that of ${peer}`, value, limit };
}

function withNoConflict(settings: Settings): Section {
  const [plain, scanner] = ["count.y", "textbook.l"].map((name) =>
    inBench(`contestants/json-count/${name}`),
  );
  const text = `%glr-parser\n${readFileSync(plain, "utf8")}`;
  const megabytes = settings.megabytes / 2;
  const grammar = writeInput(settings, "glr-count-for-c.y", text + KEEP_TOTAL);
  const results = contestOn(settings, "glr count", jsonInputs(settings, "short", megabytes).count, {
    tsbison: withTsbison("count", [writeInput(settings, "glr-count.y", text), scanner]),
    "tsbison, deterministic": withTsbison("count", [plain, scanner]),
    [GLR_C]: withC({ main, scanner, grammar }, []),
  });
  return {
    title: "GLR on a grammar with no conflict",
    note: `${megabytes} MB of JSON, whose values are counted.`,
    results,
    goals: [ratio({ results }, "tsbison, deterministic", 1.5), ratio({ results }, GLR_C, 1)],
  };
}

function withLambdas(settings: Settings): Section[] {
  const [grammar, scanner] = ["lambdas.y", "lambdas.l"].map(source);
  const megabytes = settings.megabytes / 5;
  const inputAt = (scale: number): Input => {
    const { text, digest } = generateLambdas(megabytes * scale * 1e6);
    return { path: writeInput(settings, `lambdas-${scale}.txt`, text), answer: `${digest} values` };
  };
  const build = withTsbison("count", [grammar, scanner]);
  const forC = writeInput(settings, "lambdas-for-c.y", readFileSync(grammar, "utf8") + KEEP_TOTAL);
  const results = contestOn(settings, "glr lambdas", inputAt(1), {
    tsbison: build,
    [GLR_C]: withC({ main, scanner, grammar: forC }, []),
    nearley: withNearley("count", source("lambdas.ne")),
  });
  return [
    {
      title: "GLR on lambdas and generics",
      note: `${megabytes} MB of expressions, each reduced to a digest of its tree.`,
      results,
      goals: [ratio({ results }, GLR_C, 1), ratio({ results }, "nearley", 0.1)],
    },
    {
      title: "GLR on ten times the input",
      note: `${megabytes} MB and ${megabytes * 10} MB of the same.`,
      ...growth(settings, "glr growth", [{ name: "lambdas", build, inputAt }]),
    },
  ];
}

function withEveryTree(settings: Settings): Section {
  const build = withTsbison("count", ["sums.y", "lambdas.l"].map(source));
  const entrants = [100, 200].map((operands) => {
    const path = writeInput(settings, `sum-${operands}.txt`, Array(operands).fill(1).join(" + "));
    const answer = `${catalan(operands - 1) % 32749n} values`;
    return onInput(settings, `tsbison, ${operands} operands`, build, { path, answer });
  });
  const results = contest(settings, "glr sums", entrants);
  const [half, whole] = entrants.map(({ name }) => figureOf(results, name));
  const first = figureOf(results, entrants[1].name, "first");
  return {
    title: "GLR on every tree of a sum",
    note: "`sum: sum '+' sum`, whose trees `%merge` counts.",
    results,
    goals: [
      { label: "First run on 200 operands", value: first / 1000, unit: " s", limit: 2 },
      { label: "Time of twice the operands (cubic is 8)", value: whole / half },
    ],
  };
}

function catalan(n: number): bigint {
  return n === 0 ? 1n : (catalan(n - 1) * BigInt(4 * n - 2)) / BigInt(n + 1);
}
