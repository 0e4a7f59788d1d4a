import { DEAD_STATE, type Dfa, type ScannerSpec } from "@tsbison/lexer-spec";
import { backingUpStates } from "./backing-up.ts";

/** The summary of flex's `-v`, in its words where they apply. */
export function writeScannerStatistics(spec: ScannerSpec, dfa: Dfa): string {
  const backingUp = backingUpStates(dfa).length;
  const variable = [...dfa.splits.values()].filter((split) => split.kind === "variable").length;
  const transitions = dfa.next.reduce((count, to) => (to === DEAD_STATE ? count : count + 1), 0);
  const anchored = spec.rules.some((rule) => rule.atLineStart);
  const lines = [
    `${dfa.madeFrom.nfaStates} NFA states`,
    // The dead state is not counted, as it is not drawn.
    `${dfa.stateCount - 1} DFA states (${dfa.madeFrom.subsetStates - 1} before minimization)`,
    `${spec.rules.length + spec.endOfFileRules.length} rules`,
    backingUp > 0 ? `${backingUp} backing-up (non-accepting) states` : "No backing up",
    ...(anchored ? ["Beginning-of-line patterns used"] : []),
    ...(variable > 0 ? [`${variable} rules with variable trailing context`] : []),
    `${spec.conditions.length} start conditions`,
    `${dfa.alphabet.classCount} equivalence classes created`,
    `${transitions} state/nextstate pairs created`,
    `${dfa.next.length} total table entries needed`,
  ];
  return `${spec.file.name} usage statistics:\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
