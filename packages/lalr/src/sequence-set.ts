/** Numbers the distinct sequences of integers that it is given, from 0. */
export class SequenceSet<Sequence extends Int32Array = Int32Array> {
  readonly sequences: Sequence[] = [];
  private readonly lastWithHash = new Map<number, number>();
  private readonly previousWithHash: number[] = [];

  /** The number of the first `length` values. They are copied if new, so the caller may reuse them. */
  intern(values: Sequence, length: number = values.length): number {
    let hash = length;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ values[at], 0x9e3779b1);
    }
    // Thirty bits stay a small integer in V8, which makes a fast key.
    hash >>= 2;
    const last = this.lastWithHash.get(hash) ?? -1;
    for (let known = last; known >= 0; known = this.previousWithHash[known]) {
      if (areEqual(this.sequences[known], values, length)) return known;
    }
    this.lastWithHash.set(hash, this.sequences.length);
    this.previousWithHash.push(last);
    return this.sequences.push(values.slice(0, length) as Int32Array as Sequence) - 1;
  }
}

function areEqual(known: Int32Array, values: Int32Array, length: number): boolean {
  if (known.length !== length) return false;
  for (let at = 0; at < length; at++) if (known[at] !== values[at]) return false;
  return true;
}
