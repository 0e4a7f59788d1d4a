/** Many sets over one small universe, each a row of bits in one array. */
export class BitMatrix<Member extends number = number> {
  readonly words: Int32Array;
  /** Words in a row. */
  readonly width: number;

  constructor(rows: number, columns: number) {
    this.width = (columns + 31) >>> 5;
    this.words = new Int32Array(rows * this.width);
  }

  has(row: number, column: Member): boolean {
    return (this.words[row * this.width + (column >>> 5)] & (1 << column)) !== 0;
  }

  add(row: number, column: Member): void {
    this.words[row * this.width + (column >>> 5)] |= 1 << column;
  }

  clear(row: number): void {
    this.words.fill(0, row * this.width, (row + 1) * this.width);
  }

  /** Adds to a row the members of a row of `source`, which has as many columns. */
  unite(row: number, source: BitMatrix<Member>, sourceRow: number): void {
    const { words, width } = this;
    const sourceWords = source.words;
    const to = row * width;
    const from = sourceRow * width;
    for (let word = 0; word < width; word++) words[to + word] |= sourceWords[from + word];
  }

  /** Adds all of a matrix of the same shape. Returns whether that added anything. */
  absorb(other: BitMatrix<Member>): boolean {
    let added = 0;
    for (let at = 0; at < this.words.length; at++) {
      added |= other.words[at] & ~this.words[at];
      this.words[at] |= other.words[at];
    }
    return added !== 0;
  }

  /** Removes all that a matrix of the same shape lacks. */
  keepOnly(other: BitMatrix<Member>): void {
    for (let at = 0; at < this.words.length; at++) this.words[at] &= other.words[at];
  }

  /** In ascending order. */
  members(row: number): Member[] {
    const { words, width } = this;
    const members: Member[] = [];
    for (let word = 0; word < width; word++) {
      for (let bits = words[row * width + word]; bits !== 0; bits &= bits - 1) {
        members.push((word * 32 + 31 - Math.clz32(bits & -bits)) as Member);
      }
    }
    return members;
  }
}
