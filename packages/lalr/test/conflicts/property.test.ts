import { drawExplanation, explainConflicts } from "@tsbison/lalr";
import { printGrammar, randomGrammar } from "../../../../tests/differential/random-grammar.ts";
import { createRandom } from "../../../../tests/support/random.ts";
import { caseCount } from "../../../../tests/support/scale.ts";
import { applyEdits, build, tryBuild } from "./support.ts";
import { verify } from "./verify.ts";

const CASES = caseCount({ quick: 8, long: 60 }, "CASES");

describe.each(["lr0", "slr", "lalr", "ielr", "canonical-lr"])("under lr.type %s", (type) => {
  test("every counterexample derives from its grammar and reaches its conflict", () => {
    const seen = { unifying: 0, other: 0 };
    for (let seed = 1; seed <= CASES; seed++) {
      const declarations = `%define lr.type ${type}`;
      const text = printGrammar(randomGrammar(createRandom(seed)), { declarations });
      const automaton = tryBuild(text);
      if (!automaton) continue;
      const explanations = explainConflicts(automaton);
      const explained = new Set(explanations.map(({ conflict }) => conflict));
      expect([...explained]).toEqual(automaton.conflicts);
      const edited = new Set([text]);
      for (const explanation of explanations) {
        try {
          verify(automaton, explanation);
        } catch (error) {
          const drawn = drawExplanation(automaton.grammar, explanation);
          throw new Error(`seed ${seed}\n${text}\n${drawn}`, { cause: error });
        }
        edited.add(applyEdits(text, explanation.fix.edits ?? []));
        seen[explanation.unifying ? "unifying" : "other"]++;
      }
      edited.forEach(build);
    }
    expect(seen.unifying).toBeGreaterThan(CASES);
    expect(seen.other).toBeGreaterThan(0);
  });
});
