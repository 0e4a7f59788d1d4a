import type { Automaton, Conflict } from "../model.ts";
import { choiceOf } from "./choice.ts";
import { clashesOf } from "./clashes.ts";
import type { Choice, Counterexample } from "./model.ts";
import { findCounterexamples, findNonunifying, QUICK } from "./search/counterexamples.ts";
import { GrammarFacts } from "./search/grammar-facts.ts";
import { ItemGraph } from "./search/item-graph.ts";

export interface ConflictExample {
  readonly kind: Counterexample["kind"];
  readonly choices: readonly [Choice, Choice];
  /** The same two actions, derived from the start symbol, which a unifying example need not be. */
  readonly wholeChoices: readonly [Choice, Choice];
}

/** An example of a conflict's first two actions, with none of the advice on mending it. */
export function exampleOfConflict(automaton: Automaton, conflict: Conflict): ConflictExample {
  const graph = new ItemGraph(automaton, new GrammarFacts(automaton.grammar));
  const [clash] = clashesOf(conflict);
  const [example] = findCounterexamples(graph, [clash], QUICK);
  const choicesOf = ({ derivations }: Counterexample): [Choice, Choice] => [
    choiceOf(conflict.shifts ? "shift" : "reduce", derivations[0]),
    choiceOf("reduce", derivations[1]),
  ];
  return {
    kind: example.kind,
    choices: choicesOf(example),
    wholeChoices: choicesOf(findNonunifying(graph, clash)),
  };
}
