import { indexArray, type Index, type IndexArray } from "@tsbison/core";
import type { Grammar, RuleId, SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import type { Item } from "../model.ts";

/** Items are numbered by rule, then by dot: adding one moves the dot over a symbol. */
export type ItemId = Index<"item">;

/** What `symbolAfter` holds for an item whose dot is at the end. */
export const NO_SYMBOL = -1 as SymbolId;

/** The item with its dot so many symbols further on, or for a negative count further back. */
export function moveDot(item: ItemId, count: number): ItemId {
  return (item + count) as ItemId;
}

/** Every LR(0) item of a grammar, and what the constructions ask about them. */
export class ItemTable {
  readonly grammar: Grammar;
  readonly all: Item[] = [];
  readonly symbolAfter: IndexArray<SymbolId>;
  readonly ruleOf: IndexArray<RuleId>;
  /** For each rule, the item with the dot at its start. */
  readonly firstItemOf: IndexArray<ItemId>;
  /** For each symbol, the rules that it is the left-hand side of. */
  readonly rulesOf: readonly (readonly RuleId[])[];
  /** For each symbol, 1 if it derives the empty string. */
  readonly isNullable: Uint8Array;
  /** For each item, 1 if all that follows the dot is nullable. */
  readonly isRestNullable: Uint8Array;

  private readonly closureRules: BitMatrix<RuleId>;
  private readonly lastClosureOf: Int32Array;
  private closureCount = 0;

  constructor(grammar: Grammar) {
    const { rules, symbols } = grammar;
    const itemCount = rules.reduce((count, rule) => count + rule.rhs.length + 1, 0);
    const rulesOf = symbols.map((): RuleId[] => []);
    this.grammar = grammar;
    this.symbolAfter = indexArray(itemCount);
    this.ruleOf = indexArray(itemCount);
    this.firstItemOf = indexArray(rules.length);
    this.rulesOf = rulesOf;
    this.isNullable = findNullable(grammar);
    this.isRestNullable = new Uint8Array(itemCount);
    this.closureRules = new BitMatrix(1, rules.length);
    this.lastClosureOf = new Int32Array(symbols.length);

    let first = 0 as ItemId;
    for (const { id, lhs, rhs } of rules) {
      const last = moveDot(first, rhs.length);
      rulesOf[lhs].push(id);
      this.firstItemOf[id] = first;
      for (let dot = 0; dot <= rhs.length; dot++) {
        this.all.push({ rule: id, dot });
        this.symbolAfter[first + dot] = dot < rhs.length ? rhs[dot] : NO_SYMBOL;
        this.ruleOf[first + dot] = id;
      }
      this.isRestNullable[last] = 1;
      for (let item = last - 1; item >= first && this.isNullable[this.symbolAfter[item]]; item--) {
        this.isRestNullable[item] = 1;
      }
      first = moveDot(last, 1);
    }
  }

  /** The kernel and, for each nonterminal after a dot, its rules. Both are in ascending order. */
  closure(kernel: ArrayLike<ItemId>): ItemId[] {
    const items: ItemId[] = [];
    let next = 0;
    for (const rule of this.predictedRules(kernel)) {
      const item = this.firstItemOf[rule];
      while (next < kernel.length && kernel[next] < item) items.push(kernel[next++]);
      items.push(item);
    }
    while (next < kernel.length) items.push(kernel[next++]);
    return items;
  }

  private predictedRules(kernel: ArrayLike<ItemId>): RuleId[] {
    const { symbolAfter, firstItemOf, lastClosureOf, closureRules } = this;
    const { tokenCount } = this.grammar;
    const pending: SymbolId[] = [];
    for (let at = 0; at < kernel.length; at++) {
      if (symbolAfter[kernel[at]] >= tokenCount) pending.push(symbolAfter[kernel[at]]);
    }
    if (pending.length === 0) return [];

    const thisClosure = ++this.closureCount;
    closureRules.clear(0);
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (lastClosureOf[symbol] === thisClosure) continue;
      lastClosureOf[symbol] = thisClosure;
      const rules = this.rulesOf[symbol];
      for (let at = 0; at < rules.length; at++) {
        closureRules.add(0, rules[at]);
        const first = symbolAfter[firstItemOf[rules[at]]];
        if (first >= tokenCount) pending.push(first);
      }
    }
    return closureRules.members(0);
  }
}

/** Counts down, for each rule, the symbols not yet known to be nullable. */
function findNullable({ rules, symbols }: Grammar): Uint8Array {
  const isNullable = new Uint8Array(symbols.length);
  const unknown = rules.map((rule) => rule.rhs.length);
  const usesOf = symbols.map((): RuleId[] => []);
  for (const { id, rhs } of rules) for (const symbol of rhs) usesOf[symbol].push(id);

  const found = rules.filter((rule) => rule.rhs.length === 0).map((rule) => rule.lhs);
  for (const symbol of found) {
    if (isNullable[symbol]) continue;
    isNullable[symbol] = 1;
    for (const rule of usesOf[symbol]) if (--unknown[rule] === 0) found.push(rules[rule].lhs);
  }
  return isNullable;
}

const itemTables = new WeakMap<Grammar, ItemTable>();

export function itemTableOf(grammar: Grammar): ItemTable {
  let table = itemTables.get(grammar);
  if (!table) itemTables.set(grammar, (table = new ItemTable(grammar)));
  return table;
}
