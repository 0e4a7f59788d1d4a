// The two table types that are weaker than LALR. A reduction's tokens depend on its rule alone.
import { indexRange } from "@tsbison/core";
import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";
import { firstAndFollow } from "../first-and-follow.ts";
import type { Collection } from "../lr0/collection.ts";
import { needsLookaheads, type Lookaheads } from "./lookback.ts";

export function hasSimpleLookaheads({ settings }: Grammar): boolean {
  return settings.lrType === "lr0" || settings.lrType === "slr";
}

/** The tokens that stand in some rule, `$end` among them. */
export function tokensInRules({ rules, tokenCount }: Grammar): SymbolId[] {
  const used = new Set(rules.flatMap(({ rhs }) => rhs));
  return indexRange<SymbolId>(0, tokenCount).filter((token) => used.has(token));
}

/** SLR reduces by A → ω on FOLLOW(A), and LR(0) on every token. */
export function simpleLookaheads(grammar: Grammar): (rule: RuleId) => readonly SymbolId[] {
  const { rules, starts, tokenCount, settings } = grammar;
  const sets = settings.lrType === "slr" ? firstAndFollow(grammar) : undefined;
  const every = tokensInRules(grammar);
  return (rule) =>
    rule < starts.length ? [] : (sets?.[rules[rule].lhs - tokenCount].follow ?? every);
}

export function simpleReductionLookaheads(collection: Collection): Lookaheads {
  const tokensOf = simpleLookaheads(collection.items.grammar);
  return collection.states.map((state) =>
    needsLookaheads(collection, state) ? state.reductions.map(tokensOf) : undefined,
  );
}
