import { ERROR_TOKEN, type Grammar, type RuleId } from "@tsbison/grammar";
import type { State } from "../model.ts";

type Actions = Pick<State, "transitions" | "reductions" | "errors">;

/** The reduction that a state takes on every token for which it has no other action. */
export function chooseDefaultReduction(grammar: Grammar, state: Actions): RuleId | undefined {
  const { reductions, transitions } = state;
  if (reductions.length === 0) return undefined;
  if (!reductions[0].lookaheads) return reductions[0].rule;
  if (grammar.settings.defaultReduction !== "most") return undefined;
  // Reducing on a bad token would leave the very state that can recover from it.
  if (transitions.some(({ symbol }) => symbol === ERROR_TOKEN)) return undefined;

  const wins = tokensWon(grammar, state);
  const most = wins.reduce((best, count, at) => (count > wins[best] ? at : best), 0);
  return wins[most] > 0 ? reductions[most].rule : undefined;
}

/** For each reduction, on how many tokens no shift, `%nonassoc` error or earlier rule beats it. */
export function tokensWon({ tokenCount }: Grammar, state: Actions): number[] {
  const isTaken = new Uint8Array(tokenCount);
  for (const { symbol } of state.transitions) if (symbol < tokenCount) isTaken[symbol] = 1;
  for (const token of state.errors) isTaken[token] = 1;
  return state.reductions.map(({ lookaheads = [] }) => {
    let wins = 0;
    for (let at = 0; at < lookaheads.length; at++) {
      wins += 1 - isTaken[lookaheads[at]];
      isTaken[lookaheads[at]] = 1;
    }
    return wins;
  });
}
