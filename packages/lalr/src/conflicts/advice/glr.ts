// Advice that involves `%glr-parser`: to become one, and for a grammar that is one.
import { countConflicts } from "../../actions/remaining-conflicts.ts";
import type { Automaton } from "../../model.ts";
import type { Clash } from "../model.ts";
import type { Advice } from "./wording.ts";

/** The declarations that say that a GLR parser's conflicts are meant. */
function expectations({ conflicts }: Automaton): string {
  const { shiftReduce, reduceReduce } = countConflicts(conflicts);
  const lines = [
    ...(shiftReduce > 0 ? [`\`%expect ${shiftReduce}\``] : []),
    ...(reduceReduce > 0 ? [`\`%expect-rr ${reduceReduce}\``] : []),
  ];
  return lines.join(" and ");
}

/** For a conflict that is no ambiguity, as far as is known. `advice` is how to rewrite the rules. */
export function offerGlr(automaton: Automaton, { cause, fix }: Advice): Advice {
  const meant = `accept the conflicts with ${expectations(automaton)}`;
  if (automaton.grammar.settings.keepsConflicts) {
    return { cause, fix: { message: `the parser follows both until one fails, so ${meant}` } };
  }
  const glr = `declare \`%glr-parser\`, which follows both until one fails, and ${meant}`;
  return { cause, fix: { ...fix, message: `${fix.message}. Or ${glr}` } };
}

export function adviseGlrAmbiguity(automaton: Automaton, { conflict }: Clash): Advice {
  const token = automaton.grammar.symbols[conflict.token].name;
  return {
    cause: `the grammar is ambiguous: the parser splits at ${token}, and both derivations give the same input`,
    fix: {
      message: `unless precedence refuses one of the two, give the rules at their tops a %dprec or a %merge, or such input is an error; then accept the conflicts with ${expectations(automaton)}`,
    },
  };
}
