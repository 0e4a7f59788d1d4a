import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { runWithBison } from "./bison-parser.ts";
import { compareParsers } from "./compare-parsers.ts";
import { randomParser } from "./random-parser.ts";

describeWithTools(["bison", "gcc"], "a parser does what bison's does, step for step", () => {
  // The rare one traces LAC at an error that %nonassoc causes.
  test.each(differentialSeeds({ quick: 6, ci: 300, rare: [3377] }))("random grammar %i", (seed) => {
    const parser = randomParser(seed);
    const logs = runWithBison(parser);
    expect(logs).toHaveLength(parser.inputs.length);
    const differences = compareParsers(parser, logs);
    expect({ text: parser.text, differences }).toEqual({ text: parser.text, differences: [] });
  });
});
