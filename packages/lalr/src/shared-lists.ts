import type { SymbolId } from "@tsbison/grammar";
import type { BitMatrix } from "./bit-matrix.ts";
import { SequenceSet } from "./sequence-set.ts";

/** Gives equal sets of tokens one list: a large grammar has many thousands, and few distinct. */
export class SharedLists {
  private readonly distinct = new SequenceSet();
  private readonly lists: SymbolId[][] = [];

  of(sets: BitMatrix<SymbolId>, row: number): readonly SymbolId[] {
    const words = sets.words.subarray(row * sets.width, (row + 1) * sets.width);
    return (this.lists[this.distinct.intern(words)] ??= sets.members(row));
  }
}
