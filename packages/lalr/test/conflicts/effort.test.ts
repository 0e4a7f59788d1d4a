import { clashesOf } from "../../src/conflicts/clashes.ts";
import { findCounterexamples, type Effort } from "../../src/conflicts/search/counterexamples.ts";
import { GrammarFacts } from "../../src/conflicts/search/grammar-facts.ts";
import { ItemGraph } from "../../src/conflicts/search/item-graph.ts";
import { build } from "./support.ts";

/** How many of the grammar's four conflicts get an ambiguous example. */
function unifiedBy(effort: Effort) {
  const automaton = build("%% e: e '+' e | e '*' e | 'n';");
  const graph = new ItemGraph(automaton, new GrammarFacts(automaton.grammar));
  const examples = findCounterexamples(graph, automaton.conflicts.flatMap(clashesOf), effort);
  expect(examples).toHaveLength(4);
  return examples.filter(({ kind }) => kind === "unifying").length;
}

test("every conflict has the first round, and later ones only while the total lasts", () => {
  expect(unifiedBy({ rounds: [1000], total: 0 })).toBe(4);
  expect(unifiedBy({ rounds: [1, 1000], total: 0 })).toBe(0);
  expect(unifiedBy({ rounds: [1, 1000], total: 10_000 })).toBe(4);
});

test("later rounds pass over a cause that already has its example", () => {
  expect(unifiedBy({ rounds: [1, 1000], total: 10_000, causeOf: (clash) => clash.reduce })).toBe(2);
});
