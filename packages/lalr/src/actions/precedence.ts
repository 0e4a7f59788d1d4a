import type { Grammar, Precedence, RuleId, SymbolId } from "@tsbison/grammar";
import type { Resolution } from "../model.ts";

export function precedenceOfRule(
  { rules, symbols }: Grammar,
  rule: RuleId,
): Precedence | undefined {
  const { precedenceSymbol } = rules[rule];
  return precedenceSymbol === undefined ? undefined : symbols[precedenceSymbol].precedence;
}

const OUTCOME_OF_TIE = { left: "reduce", right: "shift", nonassoc: "error" } as const;

/** What precedence says about reducing by a rule against shifting a token, if anything. */
export function settle(grammar: Grammar, rule: RuleId, token: SymbolId): Resolution | undefined {
  const ofRule = precedenceOfRule(grammar, rule);
  const ofToken = grammar.symbols[token].precedence;
  if (!ofRule || !ofToken) return undefined;
  if (ofRule.level !== ofToken.level) {
    const outcome = ofToken.level > ofRule.level ? "shift" : "reduce";
    return { rule, token, outcome, reason: "precedence" };
  }
  if (ofToken.associativity === "precedence") return undefined;
  return { rule, token, outcome: OUTCOME_OF_TIE[ofToken.associativity], reason: "associativity" };
}
