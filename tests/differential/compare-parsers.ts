import { buildWithTsbison, DRIVERS } from "./our-parser.ts";
import type { RandomParser } from "./random-parser.ts";

/** Compares each driver's log of each input with bison's, and describes where they first part. */
export function compareParsers(parser: RandomParser, bisonLogs: string[][]) {
  const differences: string[] = [];
  let compared = 0;
  for (const driver of DRIVERS) {
    const run = buildWithTsbison(parser, driver);
    parser.inputs.forEach((input, index) => {
      // The two stacks have different limits.
      if (bisonLogs[index].at(-1) === "result 2") return;
      const logs = [bisonLogs[index], run(input)];
      const [theirs, ours] = driver === "push" ? logs.map(asPushed) : logs;
      const at = theirs.findIndex((line, number) => line !== ours[number]);
      compared++;
      if (at < 0) return;
      const before = theirs.slice(Math.max(at - 5, 0), at).map((line) => `         ${line}`);
      const parting = [`bison:   ${theirs[at]}`, `tsbison: ${ours[at]}`];
      differences.push([`${driver} on ${JSON.stringify(input)}`, ...before, ...parting].join("\n"));
    });
  }
  return { differences, compared };
}

/**
 * A push parser's caller scans, and so does it sooner. It also takes the start symbol's value,
 * which `yyparse` destroys last of all.
 */
function asPushed(log: string[]) {
  const lines = log.filter((line) => !line.startsWith("scan "));
  if (lines.at(-1) !== "result 0") return lines;
  return lines.join("\n").replace(/(?:\n(?:destroy\nvalue .*(?:\nat .*)?|Cleanup: .*))+(?=\nresult 0$)/, "").split("\n");
}
