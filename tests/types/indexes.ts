// Never run: `npm run typecheck` fails if a line that is marked as an error compiles.
import { indexArray } from "@tsbison/core";
import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";
import { precedenceOfRule, type StateId } from "@tsbison/lalr";
import { sampleText, type Dfa, type DfaStateId } from "@tsbison/lexer-spec";

export function aPlainNumberIsRefused(grammar: Grammar, dfa: Dfa, rule: RuleId): void {
  precedenceOfRule(grammar, rule);
  // @ts-expect-error a literal
  precedenceOfRule(grammar, 3);
  // @ts-expect-error a count
  precedenceOfRule(grammar, grammar.rules.length);
  // @ts-expect-error the result of arithmetic
  precedenceOfRule(grammar, rule + 1);
  // @ts-expect-error a literal, for a scanner's rule
  sampleText(dfa, 1);
}

export function anotherKindIsRefused(grammar: Grammar, dfa: Dfa, symbol: SymbolId): void {
  // @ts-expect-error a symbol is no rule
  precedenceOfRule(grammar, symbol);
  sampleText(dfa, dfa.accepts[1]);
  // @ts-expect-error a state is no rule
  sampleText(dfa, dfa.next[1]);
}

export function anArrayKeepsItsKind(state: StateId, other: DfaStateId): StateId[] {
  const states = indexArray<StateId>(2);
  states[0] = state;
  // @ts-expect-error a plain number
  states[1] = 1;
  // @ts-expect-error a scanner's state is no parser's
  states[1] = other;
  return [states[0], ...states, ...states.slice(1), ...states.subarray(1)];
}
