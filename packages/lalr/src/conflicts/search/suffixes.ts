import type { SymbolId } from "@tsbison/grammar";
import type { GrammarFacts, SymbolSet } from "./grammar-facts.ts";

/** The symbols that a derivation has yet to read, as a linked list. Equal lists are one object. */
export interface Suffix {
  readonly id: number;
  readonly head: SymbolId;
  readonly tail: Suffix | undefined;
  /** How many of the symbols are not nullable. */
  readonly required: number;
  readonly leftCorners: SymbolSet;
}

export class Suffixes {
  private readonly facts: GrammarFacts;
  private readonly lists = new Map<number, Suffix>();

  constructor(facts: GrammarFacts) {
    this.facts = facts;
  }

  prepend(symbols: readonly SymbolId[], tail: Suffix | undefined): Suffix | undefined {
    for (let at = symbols.length - 1; at >= 0; at--) tail = this.link(symbols[at], tail);
    return tail;
  }

  append(list: Suffix | undefined, symbols: readonly SymbolId[]): Suffix | undefined {
    if (symbols.length === 0) return list;
    const heads: SymbolId[] = [];
    for (; list; list = list.tail) heads.push(list.head);
    return this.prepend(heads, this.prepend(symbols, undefined));
  }

  private link(head: SymbolId, tail: Suffix | undefined): Suffix {
    const { facts, lists } = this;
    const key = (tail?.id ?? 0) * facts.grammar.symbols.length + head;
    const known = lists.get(key);
    if (known) return known;
    const nullable = facts.isNullable(head);
    const corners = facts.leftCorners[head];
    const list = {
      id: lists.size + 1,
      head,
      tail,
      required: (tail?.required ?? 0) + (nullable ? 0 : 1),
      leftCorners: nullable && tail ? corners | tail.leftCorners : corners,
    };
    lists.set(key, list);
    return list;
  }
}
