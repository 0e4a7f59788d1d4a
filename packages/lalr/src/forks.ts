import { ERROR_TOKEN } from "@tsbison/grammar";
import type { Automaton, Fork } from "./model.ts";

/** `error` is never the lookahead, so a conflict on it splits nothing. */
export function findForks({ grammar, states, conflicts }: Automaton): Fork[] {
  if (!grammar.settings.keepsConflicts) return [];
  return conflicts
    .filter(({ token }) => token !== ERROR_TOKEN)
    .map(({ state, token, rules }) => {
      const shift = states[state].transitions.find(({ symbol }) => symbol === token);
      return {
        state,
        token,
        actions: [...(shift ? [shift.target] : []), ...rules.map((id) => -id)],
      };
    });
}
