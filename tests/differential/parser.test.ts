import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { runWithBison } from "./bison-parser.ts";
import { compareParsers, describeParting } from "./compare-parsers.ts";
import { DRIVERS } from "./our-parser.ts";
import { randomParser } from "./random-parser.ts";

describeWithTools(["bison", "gcc"], "a parser does what bison's does, step for step", () => {
  // The rare one traces LAC at an error that %nonassoc causes.
  test.each(differentialSeeds({ quick: 6, long: 300, rare: [3377] }))(
    "random grammar %i",
    (seed) => {
      const parser = randomParser(seed);
      const logs = runWithBison(parser);
      expect(logs).toHaveLength(parser.inputs.length);
      const differences = compareParsers(parser, logs);
      expect({ text: parser.text, differences }).toEqual({ text: parser.text, differences: [] });
    },
  );
});

describe.each(DRIVERS)("the comparison under the %s driver", (driver) => {
  const log = ["value 1", "value 2", "result 1"];

  test("passes equal logs", () => {
    expect(describeParting(log, [...log], driver)).toBeUndefined();
  });

  test.each([
    ["a further line of ours", [...log, "destroy"], "bison:   (the log ends)\ntsbison: destroy"],
    ["a line that ours lacks", log.slice(0, -1), "bison:   result 1\ntsbison: (the log ends)"],
    ["a changed line", log.with(1, "value 3"), "bison:   value 2\ntsbison: value 3"],
  ])("fails on %s", (_, ours, ending) => {
    expect(describeParting(log, ours, driver)).toContain(ending);
  });
});
