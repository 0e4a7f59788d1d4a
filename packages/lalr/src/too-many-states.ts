import { raiseLimit, type Diagnostics, type Limits } from "@tsbison/core";
import { splitsStates } from "./build-collection.ts";
import type { Overflow } from "./lr0/collection.ts";
import type { ItemTable } from "./lr0/items.ts";

/** Blames the rule that is under way in the most states. */
export function reportTooManyStates(
  items: ItemTable,
  { kernels, cause }: Overflow,
  limits: Limits,
  diagnostics: Diagnostics,
): void {
  const { rules, symbols, settings } = items.grammar;
  const stateCounts = new Int32Array(rules.length);
  for (const kernel of kernels) {
    let previous = -1;
    for (const item of kernel) {
      if (items.ruleOf[item] !== previous) stateCounts[(previous = items.ruleOf[item])]++;
    }
  }
  // The `$accept` rules come first, and are written nowhere.
  let blamed = items.grammar.starts.length;
  for (let rule = blamed; rule < rules.length; rule++) {
    if (stateCounts[rule] > stateCounts[blamed]) blamed = rule;
  }

  const { lhs, span } = rules[blamed];
  const smallerType = settings.lrType === "canonical-lr" ? "ielr" : "lalr";
  const raise = raiseLimit("parserStates", limits);
  const tooMany = `the parser needs more than ${limits.parserStates} states`;
  const messages = {
    cores: tooMany,
    splitting: tooMany,
    width: `the parser needs too many states for its ${symbols.length} symbols`,
    work: "the conflicts of this grammar are too tangled for ielr to split its states",
  };
  diagnostics.error("too-many-states", span, messages[cause], {
    notes: [
      {
        message: `this rule for ${symbols[lhs].name} is in ${stateCounts[blamed]} of the ${kernels.length} states found`,
      },
    ],
    fix: {
      message:
        cause === "cores" || !splitsStates(items.grammar)
          ? raise
          : `use %define lr.type ${smallerType}, which makes fewer states, or ${raise}`,
    },
  });
}
