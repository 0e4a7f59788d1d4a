import type { SymbolId } from "@tsbison/grammar";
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
  /** The symbols that lead from state 0 to the conflict. */
  readonly prefix: readonly SymbolId[];
}

/** An example of a conflict's first two actions, with none of the advice on mending it. */
export function exampleOfConflict(automaton: Automaton, conflict: Conflict): ConflictExample {
  const graph = new ItemGraph(automaton, new GrammarFacts(automaton.grammar));
  const [clash] = clashesOf(conflict);
  const [{ kind, derivations }] = findCounterexamples(graph, [clash], QUICK);
  // A unifying example need not begin at the start symbol.
  const whole = choiceOf("reduce", findNonunifying(graph, clash).derivations[1]);
  return {
    kind,
    choices: [
      choiceOf(conflict.shifts ? "shift" : "reduce", derivations[0]),
      choiceOf("reduce", derivations[1]),
    ],
    prefix: whole.symbols.slice(0, whole.dot),
  };
}
