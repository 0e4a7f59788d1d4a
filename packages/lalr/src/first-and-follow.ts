import type { Grammar, SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "./bit-matrix.ts";
import { digraph } from "./lookaheads/digraph.ts";
import { itemTableOf } from "./lr0/items.ts";
import { SharedLists } from "./shared-lists.ts";

/** The textbook's sets. Each is ascending, and equal ones are one array. */
export interface NonterminalSets {
  readonly nullable: boolean;
  readonly first: readonly SymbolId[];
  readonly follow: readonly SymbolId[];
}

/** A row for each nonterminal. */
type TokenSets = BitMatrix<SymbolId>;

/** For each nonterminal, `$accept` first. */
export function firstAndFollow(grammar: Grammar): NonterminalSets[] {
  const { isNullable } = itemTableOf(grammar);
  const first = firstSets(grammar, isNullable);
  const follow = followSets(grammar, isNullable, first);
  const lists = new SharedLists();
  return grammar.symbols.slice(grammar.tokenCount).map(({ id }, row) => ({
    nullable: isNullable[id] === 1,
    first: lists.of(first, row),
    follow: lists.of(follow, row),
  }));
}

/** FIRST(A) = ⋃ { FIRST(X) | A → α X β and α ⇒* ε }, where FIRST(t) = { t } */
function firstSets({ symbols, rules, tokenCount }: Grammar, isNullable: Uint8Array): TokenSets {
  const sets: TokenSets = new BitMatrix(symbols.length - tokenCount, tokenCount);
  const beginsWith = symbols.slice(tokenCount).map((): number[] => []);
  for (const { lhs, rhs } of rules) {
    for (const symbol of rhs) {
      if (symbol < tokenCount) sets.add(lhs - tokenCount, symbol);
      else beginsWith[lhs - tokenCount].push(symbol - tokenCount);
      if (!isNullable[symbol]) break;
    }
  }
  digraph(beginsWith, sets);
  return sets;
}

/** FOLLOW(B) = ⋃ { FIRST(β) | A → α B β } ∪ ⋃ { FOLLOW(A) | A → α B β and β ⇒* ε } */
function followSets(
  { symbols, rules, tokenCount }: Grammar,
  isNullable: Uint8Array,
  first: TokenSets,
): TokenSets {
  const sets: TokenSets = new BitMatrix(symbols.length - tokenCount, tokenCount);
  const ends = symbols.slice(tokenCount).map((): number[] => []);
  const firstOfRest: TokenSets = new BitMatrix(1, tokenCount);
  for (const { lhs, rhs } of rules) {
    let isRestNullable = true;
    firstOfRest.clear(0);
    for (const symbol of rhs.toReversed()) {
      const row = symbol - tokenCount;
      if (row >= 0) sets.unite(row, firstOfRest, 0);
      if (row >= 0 && isRestNullable) ends[row].push(lhs - tokenCount);
      if (!isNullable[symbol]) {
        firstOfRest.clear(0);
        isRestNullable = false;
      }
      if (row >= 0) firstOfRest.unite(0, first, row);
      else firstOfRest.add(0, symbol);
    }
  }
  digraph(ends, sets);
  return sets;
}
