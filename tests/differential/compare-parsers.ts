import { buildWithTsbison, DRIVERS, type Driver } from "./our-parser.ts";
import type { RandomParser } from "./random-parser.ts";

/** Compares the log of each input with bison's, and describes where they first part. */
export function compareParsers(parser: RandomParser, bisonLogs: string[][]): string[] {
  const driver = DRIVERS[parser.seed % DRIVERS.length];
  const run = buildWithTsbison(parser, driver);
  return parser.inputs.flatMap((input, index) => {
    // The two stacks have different limits.
    if (bisonLogs[index].includes("error: memory exhausted")) return [];
    const parting = describeParting(bisonLogs[index], run(input), driver);
    return parting ? `${driver} on ${JSON.stringify(input)}\n${parting}` : [];
  });
}

/** The first line at which two logs differ, after the few before it. Either log may end first. */
export function describeParting(bisonLog: string[], ownLog: string[], driver: Driver) {
  const logs = [bisonLog.filter(isTracedByBoth), ownLog];
  const [theirs, ours] = driver === "push" ? logs.map(asPushed) : logs;
  const longer = ours.length > theirs.length ? ours : theirs;
  const at = longer.findIndex((_, number) => theirs[number] !== ours[number]);
  if (at < 0) return undefined;
  return [
    ...theirs.slice(Math.max(at - 5, 0), at).map((line) => `         ${line}`),
    `bison:   ${theirs[at] ?? "(the log ends)"}`,
    `tsbison: ${ours[at] ?? "(the log ends)"}`,
  ].join("\n");
}

/**
 * A push parser's caller scans, and so does it sooner. It also takes the start symbol's value,
 * which `yyparse` destroys last of all.
 */
function asPushed(log: string[]) {
  const lines = log.filter((line) => !line.startsWith("scan "));
  if (lines.at(-1) !== "result 0") return lines;
  return ["", ...lines]
    .join("\n")
    .replace(/(?:\n(?:destroy\nvalue .*(?:\nat .*)?|Cleanup: .*))+(?=\nresult 0$)/, "")
    .split("\n")
    .slice(1);
}

/** Bison also traces the growth of its stack, and LAC's search for the expected tokens. */
function isTracedByBoth(line: string, index: number, log: string[]) {
  if (line.startsWith("LAC: checking")) return log[index - 1].includes("established");
  return !/^(?:Stack size increased|Constructing syntax error message|No expected tokens)/.test(
    line,
  );
}
