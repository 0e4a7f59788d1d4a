// Checks that grammars give bison's reports and tables. Their code may be in any language.
//
//   npx tsx scripts/compare-bison.ts [-D NAME=VALUE]... [--report THINGS] [--all-reports] FILE...
import type { ReportThing } from "@tsbison/report";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { compareAutomaton } from "../tests/differential/compare-automaton.ts";

/** bison's `all` adds counterexamples, and its search for those stops by the clock. */
const ALL_COMPARABLE = "states,itemsets,lookaheads,solved";

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    define: { type: "string", short: "D", multiple: true, default: [] },
    report: { type: "string", default: "states,lookaheads,solved" },
    "all-reports": { type: "boolean", default: false },
  },
});
const comparison = {
  defines: Object.fromEntries(values.define.map((define) => define.split("="))),
  things: values.report.replace("all", ALL_COMPARABLE).split(",") as ReportThing[],
  allReports: values["all-reports"],
};

let sameCount = 0;
for (const file of files) {
  const differences = compareAutomaton(readFileSync(file, "utf8"), comparison);
  console.log(
    [`${differences.length > 0 ? "DIFFERS" : "same"} ${file}`, ...differences].join("\n"),
  );
  if (differences.length === 0) sameCount++;
}
console.log(`${sameCount} of ${files.length} grammars match bison`);
process.exitCode = files.length > 0 && sameCount === files.length ? 0 : 1;
