import type { Fix } from "@tsbison/core";
import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";

export interface Advice {
  readonly cause: string;
  readonly fix: Fix;
}

export function quoteRule({ rules, symbols }: Grammar, rule: RuleId): string {
  const { lhs, rhs } = rules[rule];
  const right = rhs.map((symbol) => symbols[symbol].name).join(" ");
  return `\`${symbols[lhs].name}: ${right || "%empty"}\``;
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
