import type { Fix } from "@tsbison/core";
import { symbolAt, writtenRuleOf } from "@tsbison/grammar";
import type { Grammar, Rule, RuleId, SymbolId } from "@tsbison/grammar";

export interface Advice {
  readonly cause: string;
  readonly fix: Fix;
}

export function quoteRule(grammar: Grammar, rule: RuleId): string {
  return quote(grammar, grammar.rules[rule]);
}

/** With its shorthand. */
export function quoteWritten(grammar: Grammar, rule: Rule): string {
  return quote(grammar, writtenRuleOf(rule));
}

function quote(grammar: Grammar, { lhs, rhs }: Rule): string {
  const [left, ...right] = [lhs, ...rhs].map((symbol) => symbolAt(grammar, symbol).name);
  return `\`${left}: ${right.join(" ") || "%empty"}\``;
}

const MOST_LISTED = 8;

export function listSymbols({ symbols }: Grammar, listed: readonly SymbolId[]): string {
  const names = listed.slice(0, MOST_LISTED).map((symbol) => symbols[symbol].name);
  const more = listed.length - names.length;
  return names.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
