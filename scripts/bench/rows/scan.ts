import { withC, withLibrary, withTsbison } from "../harness/builders.ts";
import { contestOn, figureOf } from "../harness/measure.ts";
import { rounded, type Row } from "../harness/report.ts";
import { inBench } from "../harness/workspace.ts";
import { programInputs } from "./inputs.ts";

export const tokensFile = inBench("contestants/scan/tokens.l");
export const tsbisonScanner = withTsbison("scanner", [tokensFile]);

export const scan: Row = (settings) => {
  const { tokens, scan: input } = programInputs(settings, settings.megabytes);
  const sources = { main: inBench("contestants/scan/main.c"), scanner: tokensFile };
  const results = contestOn(settings, "scan", input, {
    tsbison: tsbisonScanner,
    flex: withC(sources, []),
    "flex -Cf": withC(sources, ["-Cf"]),
    moo: withLibrary("tally", inBench("contestants/scan/moo.ts")),
    Chevrotain: withLibrary("tally", inBench("contestants/scan/chevrotain.ts")),
  });
  const over = (name: string) => figureOf(results, "tsbison") / figureOf(results, name);
  const goals = [
    { label: "Time over flex's", value: over("flex"), limit: 1 },
    { label: "Time over moo's", value: over("moo"), limit: 1 / 3 },
    { label: "Time over flex -Cf's (aim)", value: over("flex -Cf"), limit: 1 },
  ];
  const note = `${settings.megabytes} MB, ${rounded(tokens)} tokens: 32 keywords, comments and strings.`;
  return [{ title: "Scan C-like source", note, results, goals }];
};
