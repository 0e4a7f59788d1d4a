import { yyrankOf, type YYChunk } from "../log.ts";
import { yycountUpTo } from "../text.ts";
import { YYMinima } from "./minima.ts";
import { yypageOf, type YYPage } from "./page.ts";

/** The whole log of a document, with its entries numbered through. A search that fails gives -1. */
export class YYEntries {
  readonly chunks: readonly YYChunk[];
  /** For each chunk: the number of its first entry, its offset, and the rank that its own count from. */
  readonly firsts: number[] = [];
  readonly offsets: number[] = [];
  readonly baseRanks: number[] = [];
  readonly lowestRanks: YYMinima;
  readonly count: number = 0;
  /** The chunk last turned to, and its page. */
  at: number = -1;
  page!: YYPage;

  constructor(chunks: readonly YYChunk[]) {
    this.chunks = chunks;
    let [offset, height] = [0, 0];
    const lowestRanks: number[] = [];
    for (const chunk of chunks) {
      this.firsts.push(this.count);
      this.offsets.push(offset);
      this.baseRanks.push(yyrankOf(height, 0));
      lowestRanks.push(yyrankOf(height, 0) + chunk.lowestRank);
      this.count += chunk.entryCount;
      offset += chunk.length;
      height += chunk.pushes.length - chunk.pops;
    }
    this.lowestRanks = new YYMinima(lowestRanks);
  }

  turnTo(at: number): YYPage {
    if (at !== this.at) this.page = yypageOf(this.chunks[(this.at = at)]!);
    return this.page;
  }

  /** Turns to an entry's chunk, and gives its index there. */
  seek(entry: number): number {
    const index = this.at < 0 ? -1 : entry - this.firsts[this.at]!;
    if (index >= 0 && index < this.page.codes.length) return index;
    this.turnTo(yycountUpTo(this.firsts, entry) - 1);
    return entry - this.firsts[this.at]!;
  }

  codeOf(entry: number): number {
    const index = this.seek(entry);
    return this.page.codes[index]!;
  }

  startOf(entry: number): number {
    const index = this.seek(entry);
    return this.offsets[this.at]! + (index > 0 ? this.page.ends[index - 1]! : 0);
  }

  endOf(entry: number): number {
    const index = this.seek(entry);
    return this.offsets[this.at]! + this.page.ends[index]!;
  }

  rankOf(entry: number): number {
    const index = this.seek(entry);
    return this.baseRanks[this.at]! + this.page.ranks.valueAt(index);
  }

  heightOf(entry: number): number {
    return this.rankOf(entry) >> 1;
  }

  /** The leaf that holds the character at an offset of the text. */
  leafAt(offset: number): number {
    const { ends } = this.turnTo(yycountUpTo(this.offsets, offset) - 1);
    return this.firsts[this.at]! + yycountUpTo(ends, offset - this.offsets[this.at]!);
  }

  /** The nearest entry beyond one, in a direction of 1 or -1, whose rank is at most `rank`. */
  nearest(entry: number, direction: number, rank: number): number {
    let from = this.seek(entry) + direction;
    for (;;) {
      const index = this.page.ranks.find(from, direction, rank - this.baseRanks[this.at]!);
      if (index >= 0) return this.firsts[this.at]! + index;
      const at = this.lowestRanks.find(this.at + direction, direction, rank);
      if (at < 0) return -1;
      from = direction > 0 ? 0 : this.turnTo(at).codes.length - 1;
      this.turnTo(at);
    }
  }

  /** The nearest token on the stack from an entry on, in a direction of 1 or -1. */
  tokenFrom(entry: number, direction: number): number {
    if (entry < 0 || entry >= this.count) return -1;
    const index = this.seek(entry);
    let at =
      direction > 0
        ? yycountUpTo(this.page.tokens, index - 1)
        : yycountUpTo(this.page.tokens, index) - 1;
    while (at < 0 || at >= this.page.tokens.length) {
      if (!this.chunks[this.at + direction]) return -1;
      const { tokens } = this.turnTo(this.at + direction);
      at = direction > 0 ? 0 : tokens.length - 1;
    }
    return this.firsts[this.at]! + this.page.tokens[at]!;
  }
}
