import { splitsStates } from "../build-collection.ts";
import type { Automaton } from "../model.ts";
import { Adviser } from "./advice/adviser.ts";
import { choiceOf } from "./choice.ts";
import type { Clash, ConflictExplanation, ExplainOptions } from "./model.ts";
import { findCounterexamples, THOROUGH, type Effort } from "./search/counterexamples.ts";
import { GrammarFacts } from "./search/grammar-facts.ts";
import { ItemGraph } from "./search/item-graph.ts";
import { shortestSentences } from "./source-text.ts";

/** In the order of `automaton.conflicts`; one with more than two actions gets several. */
export function explainConflicts(
  automaton: Automaton,
  options: ExplainOptions = {},
): ConflictExplanation[] {
  if (automaton.conflicts.length === 0) return [];
  const adviser = new Adviser(automaton, new GrammarFacts(automaton.grammar));
  return explainClashes(adviser, adviser.clashes, options, THOROUGH);
}

export function explainClashes(
  adviser: Adviser,
  clashes: readonly Clash[],
  { sampleText }: ExplainOptions,
  effort: Effort,
): ConflictExplanation[] {
  const { automaton, facts } = adviser;
  const sentences = sampleText && shortestSentences(facts, sampleText);
  const examples = findCounterexamples(new ItemGraph(automaton, facts), clashes, effort);
  return examples.map((example, index) => {
    const { kind, derivations } = example;
    const clash = clashes[index];
    const shifts = clash.earlier === undefined;
    const choices = [
      choiceOf(shifts ? "shift" : "reduce", derivations[0], sentences),
      choiceOf("reduce", derivations[1], sentences),
    ] as const;
    return {
      conflict: clash.conflict,
      kind: shifts ? "shift/reduce" : "reduce/reduce",
      choices,
      unifying: kind === "unifying",
      onlyFromMerging: kind === "separate-prefixes" && !splitsStates(facts.grammar),
      reachable: kind !== "unreachable" && kind !== "needless",
      ...adviser.advise(clash, example, choices[0].item),
    };
  });
}
