import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";
import { precedenceOfRule, settle } from "../actions/precedence.ts";
import type { Lookaheads } from "../lookaheads/lookback.ts";
import { positionIn, stateIdsOf, type Collection } from "../lr0/collection.ts";
import type { Conflict } from "../model.ts";

/** A conflict of the LALR automaton, before precedence. Its actions are its "contributions". */
export type Inadequacy = Conflict;

export function findInadequacies(collection: Collection, lookaheads: Lookaheads): Inadequacy[] {
  return stateIdsOf(collection).flatMap((state) => {
    const { symbols, reductions } = collection.states[state];
    const rulesOn = new Map<SymbolId, RuleId[]>();
    lookaheads[state]?.forEach((tokens, at) => {
      for (const token of tokens)
        rulesOn.set(token, [...(rulesOn.get(token) ?? []), reductions[at]]);
    });
    return Array.from(rulesOn, ([token, rules]) => {
      return { state, token, rules, shifts: positionIn(symbols, token) >= 0 };
    }).filter(({ rules, shifts }) => shifts || rules.length > 1);
  });
}

/** A rule to reduce by, or another action; undefined for none. */
export type Winner = RuleId | "shift" | "error" | undefined;

/** The paper's dominant contribution: the action taken if only these of the rules may reduce. */
export function winnerAmong(
  grammar: Grammar,
  { token, shifts }: Inadequacy,
  rules: readonly RuleId[],
): Winner {
  if (!shifts) return rules.at(0);
  let earliest: RuleId | undefined;
  for (const rule of rules) {
    // bison splits states as if a tie under `%precedence`, which settles nothing, reduced.
    const isRanked = precedenceOfRule(grammar, rule) && grammar.symbols[token].precedence;
    const outcome = settle(grammar, rule, token)?.outcome ?? (isRanked && "reduce");
    if (outcome === "error") return "error";
    if (outcome !== "shift") earliest ??= rule;
    if (outcome === "reduce") return earliest;
  }
  return "shift";
}
