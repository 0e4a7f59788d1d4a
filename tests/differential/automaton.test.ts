import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { createRandom } from "../support/random.ts";
import { compareAutomaton } from "./compare-automaton.ts";
import { randomDeclarations } from "./random-declarations.ts";
import { printGrammar, randomGrammar, withoutUselessRules } from "./random-grammar.ts";

describeWithTools(["bison"], "the automaton, its reports and its tables equal bison's", () => {
  test.each(differentialSeeds({ quick: 5, long: 200 }))("random grammar %i", (seed) => {
    const random = createRandom(seed);
    const grammar = randomGrammar(random);
    for (const type of ["lalr", "ielr", "canonical-lr"]) {
      const text = printGrammar(type === "lalr" ? grammar : withoutUselessRules(grammar));
      const defines: Record<string, string> = { "lr.type": type };
      if (random.chance(0.3)) {
        defines["lr.default-reduction"] = random.pick(["most", "consistent", "accepting"]);
      }
      if (random.chance(0.2)) defines["lr.keep-unreachable-state"] = "true";
      const extras = (["itemsets", "lookaheads", "solved"] as const).filter(() =>
        random.chance(0.7),
      );
      const things = ["states" as const, ...extras];
      const differences = compareAutomaton(text, { defines, things, allReports: true });
      expect({ text, defines, differences }).toEqual({ text, defines, differences: [] });
    }
  });

  test.each(differentialSeeds({ quick: 3, long: 100 }))(
    "declarations in random order %i",
    (seed) => {
      const text = randomDeclarations(createRandom(seed));
      const differences = compareAutomaton(text, {
        defines: {},
        things: ["states"],
        allReports: false,
      });
      expect({ text, differences }).toEqual({ text, differences: [] });
    },
  );
});
