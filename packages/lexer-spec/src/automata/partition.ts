/** Blocks of the numbers from 0, which can be split in time proportional to the part split off. */
export class Partition {
  /** Block b is `members[start[b]]` up to `members[end[b]]`, its marked members first. */
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly blockOf: Int32Array;
  blockCount: number;
  private readonly position: Int32Array;
  private readonly markedCount: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  /** Every block below `blockCount` must have a member. */
  constructor(blockOf: Int32Array, blockCount: number) {
    const size = blockOf.length;
    this.blockOf = blockOf;
    this.blockCount = blockCount;
    this.members = new Int32Array(size);
    this.start = new Int32Array(size);
    this.end = new Int32Array(size);
    this.position = new Int32Array(size);
    this.markedCount = new Int32Array(size);
    this.touched = new Int32Array(size);
    const sizes = new Int32Array(blockCount);
    for (let member = 0; member < size; member++) sizes[blockOf[member]]++;
    for (let block = 1; block < blockCount; block++) {
      this.start[block] = this.end[block] = this.start[block - 1] + sizes[block - 1];
    }
    for (let member = 0; member < size; member++) this.place(member, this.end[blockOf[member]]++);
  }

  /** At most once for each member between two splits. */
  mark(member: number): void {
    const block = this.blockOf[member];
    if (this.end[block] - this.start[block] === 1) return;
    if (this.markedCount[block] === 0) this.touched[this.touchedCount++] = block;
    const boundary = this.start[block] + this.markedCount[block]++;
    this.place(this.members[boundary], this.position[member]);
    this.place(member, boundary);
  }

  /**
   * Parts the marked members of each block from the others. The smaller half becomes a new block,
   * except that block 0 always keeps its unmarked half.
   */
  splitMarked(): void {
    const { start, end, markedCount, members, blockOf } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
      const boundary = start[block] + markedCount[block];
      markedCount[block] = 0;
      if (boundary === end[block]) continue;
      const added = this.blockCount++;
      if (block === 0 || boundary - start[block] <= end[block] - boundary) {
        start[added] = start[block];
        end[added] = start[block] = boundary;
      } else {
        end[added] = end[block];
        start[added] = end[block] = boundary;
      }
      for (let at = start[added]; at < end[added]; at++) blockOf[members[at]] = added;
    }
  }

  private place(member: number, at: number): void {
    this.members[at] = member;
    this.position[member] = at;
  }
}
