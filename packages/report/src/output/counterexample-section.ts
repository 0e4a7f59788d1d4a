import { ruleText, type Grammar } from "@tsbison/grammar";
import { drawExplanation, type ConflictExplanation } from "@tsbison/lalr";

/** The conflict's token, its two items with the reduction first, and the drawn example. */
export function counterexampleSection(grammar: Grammar, explanation: ConflictExplanation): string {
  const { kind, conflict, choices } = explanation;
  const items = (kind === "shift/reduce" ? choices.toReversed() : choices).map(
    ({ item: { rule, dot } }) =>
      `${String(rule).padStart(9)} ${ruleText(grammar, grammar.rules[rule], dot)}`,
  );
  return [
    `    ${kind} conflict on token ${grammar.symbols[conflict.token].name}:`,
    ...items,
    drawExplanation(grammar, explanation).replace(/^/gm, "      "),
    "\n",
  ].join("\n");
}
