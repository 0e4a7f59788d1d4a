import { readFileSync } from "node:fs";
import { tsbisonEntrants, withC, withLibrary, withTsbison } from "../harness/builders.ts";
import { contestOn } from "../harness/measure.ts";
import { goalsOver, rounded, type Row } from "../harness/report.ts";
import { inBench } from "../harness/workspace.ts";
import { programInputs, writeInput } from "./inputs.ts";

const source = (name: string): string => inBench(`contestants/scan/${name}`);

export const tunedScanner = source("tuned.l");
export const tsbisonScanner = withTsbison("scanner", [tunedScanner]);

export const scan: Row = (settings) => {
  const { tokens, scan: input } = programInputs(settings, settings.megabytes);
  const rules = readFileSync(source("textbook.l"), "utf8");
  const textbook = (name: string, declaration: string): string =>
    writeInput(settings, name, `%{\n${declaration} lines = 1;\n%}\n${rules}`);
  const sources = { main: source("main.c"), scanner: textbook("in-c.l", "int") };
  const results = contestOn(settings, "scan", input, {
    ...tsbisonEntrants("scanner", [textbook("textbook.l", "let")], [tunedScanner]),
    flex: withC(sources, []),
    "flex -Cf": withC(sources, ["-Cf"]),
    "flex -Cf, tuned": withC({ ...sources, scanner: tunedScanner }, ["-Cf"]),
    moo: withLibrary("tally", source("moo.ts")),
    Chevrotain: withLibrary("tally", source("chevrotain.ts")),
  });
  const goals = goalsOver(results, "flex -Cf", 1.3, 1);
  const note = `${settings.megabytes} MB, ${rounded(tokens)} tokens: 32 keywords, comments and strings.`;
  return [{ title: "Scan C-like source", note, results, goals }];
};
