import type { YYChunk } from "../log.ts";

/** The text from `start` up to `end` of the older document has become `length` long. */
export interface YYChange {
  readonly chunks: readonly YYChunk[];
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

/** How much text a chunk should have: longer ones take less room, and shorter ones less to redo. */
export const YYCHUNK_LENGTH = 2048;

/** Goes through the older document's chunks, for those that have seen nothing of a change. */
export class YYReuse {
  readonly change: YYChange;
  /** The next of them, and its offset in the older text. */
  next: number = 0;
  offset: number = 0;

  constructor(change: YYChange = { chunks: [], start: 0, end: 0, length: 0 }) {
    this.change = change;
  }

  /** The next chunk, for as long as all is as it was. */
  leading(): YYChunk | undefined {
    const { chunks, start } = this.change;
    const chunk = chunks[this.next];
    if (!chunk || chunk.hasCalledOut || this.offset + chunk.reach > start) return undefined;
    this.next++;
    this.offset += chunk.length;
    return chunk;
  }

  /** The new offset of a chunk, or -1 if it has seen the change. */
  startOf({ reach }: YYChunk, offset: number): number {
    const { start, end, length } = this.change;
    if (offset + reach <= start) return offset;
    return offset >= end ? offset + length - (end - start) : -1;
  }

  /** Must be asked in rising order. */
  chunkAt(place: number): YYChunk | undefined {
    const { chunks } = this.change;
    for (; this.next < chunks.length; this.next++) {
      const chunk = chunks[this.next]!;
      const start = this.startOf(chunk, this.offset);
      if (start >= place) return start === place && !chunk.hasCalledOut ? chunk : undefined;
      this.offset += chunk.length;
    }
    return undefined;
  }

  /** The same for a place that has been read ahead to. */
  chunkAhead(place: number): YYChunk | undefined {
    const { next, offset } = this;
    const chunk = this.chunkAt(place);
    this.next = next;
    this.offset = offset;
    return chunk;
  }

  /** Where a batch that starts at a place should end: best of all, where an older chunk starts. */
  endOfBatch(place: number): number {
    const { chunks } = this.change;
    for (let { next, offset } = this; next < chunks.length; offset += chunks[next++]!.length) {
      const start = this.startOf(chunks[next]!, offset);
      if (start >= place + 1.5 * YYCHUNK_LENGTH) break;
      if (start > place + YYCHUNK_LENGTH / 8) return start;
    }
    return place + YYCHUNK_LENGTH;
  }
}
