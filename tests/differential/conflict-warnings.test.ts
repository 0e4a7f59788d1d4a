import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../packages/lalr/test/conflicts/support.ts";
import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { createRandom } from "../support/random.ts";
import { inScratchFolder, runTool } from "../support/tools.ts";
import { printGrammar, randomGrammar, withoutUselessRules } from "./random-grammar.ts";

const ABOUT_CONFLICTS = /conflict|useless (precedence|associativity)/;

function bisonSays(text: string) {
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, "test.y"), text);
    const { stderr } = runTool("bison", ["-Wprecedence", "-fno-caret", "test.y"], { cwd });
    // bison writes a count that the rule does not give as -1.
    const lines = stderr.replaceAll("-1 expected", "0 expected");
    return [...lines.matchAll(/(?:warning|error): (.*?)(?: \[-W.*)?$/gm)].map(([, said]) => said);
  });
}

describeWithTools(["bison"], "warnings of conflicts and precedence", () => {
  test.each(differentialSeeds())("are bison's for seed %i", (seed) => {
    const random = createRandom(seed);
    const expectation = () => `%expect ${random.between(0, 2)}`;
    const declarations = random.chance(0.3) ? expectation() : "";
    // bison numbers the rule in its message as if useless rules were kept; tsbison as in the report.
    const grammar = withoutUselessRules(randomGrammar(random));
    const text = printGrammar(grammar, { declarations }).replace(/;$/gm, () =>
      random.chance(0.05) ? ` ${expectation()};` : ";",
    );
    const theirs = bisonSays(text).filter((said) => ABOUT_CONFLICTS.test(said));
    const ours = check(text, ["counterexamples"]).map(({ message }) => message);
    expect({ text, said: ours.sort() }).toEqual({ text, said: theirs.sort() });
  });
});
