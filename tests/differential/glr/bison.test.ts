import { describeWithTools, differentialSeeds } from "../../support/oracle.ts";
import { runWithBison } from "../bison-parser.ts";
import { compareGlr } from "./compare-glr.ts";
import { randomGlrParser } from "./random-glr.ts";

describeWithTools(["bison", "gcc"], "a GLR parser does what bison's does", () => {
  test.each(differentialSeeds({ quick: 4, long: 100 }))("random grammar %i", (seed) => {
    const parser = randomGlrParser(seed);
    const logs = runWithBison(parser);
    expect(logs).toHaveLength(parser.inputs.length);
    const differences = compareGlr(parser, logs).flatMap(({ difference }) => difference ?? []);
    expect({ text: parser.text, differences }).toEqual({ text: parser.text, differences: [] });
  });
});
