/** The text that `yyunpack` turns back into these rows. */
export function packRows(rows: readonly Int32Array[]): string {
  const digits: number[] = [];
  const write = (number: number): void => {
    const start = digits.length;
    digits.push(35 + (number % 57));
    for (let rest = Math.floor(number / 57); rest > 0; rest = Math.floor(rest / 34)) {
      digits.splice(start, 0, 93 + (rest % 34));
    }
  };
  const writeSigned = (number: number): void => write(number < 0 ? -2 * number - 1 : 2 * number);
  const likeness = new Likeness(rows);
  const filled = new Int32Array(rows[0]?.length ?? 0);

  rows.forEach((row, index) => {
    const common = commonestOf(row);
    let runs = runsOf(row, filled.fill(common));
    let base = index;
    for (const candidate of likeness.candidatesFor(index, runs)) {
      const fewer = runsOf(row, rows[candidate], runs.length);
      if (fewer.length < runs.length) [runs, base] = [fewer, candidate];
    }
    write(index - base);
    if (base === index) writeSigned(common);
    write(runs.length / 2);
    for (let at = 0, previousEnd = 0; at < runs.length; at += 2) {
      const length = runs[at + 1] - runs[at];
      write(2 * (runs[at] - previousEnd) + (length > 1 ? 1 : 0));
      writeSigned(row[runs[at]]);
      if (length > 1) write(length);
      previousEnd = runs[at + 1];
    }
  });
  return new TextDecoder().decode(Uint8Array.from(digits));
}

/** The start and end of each run of one value that differs from the base; at most about `limit`. */
function runsOf(row: Int32Array, base: Int32Array, limit: number = Infinity): number[] {
  const runs: number[] = [];
  for (let at = 0; at < row.length && runs.length < limit; at++) {
    if (row[at] === base[at]) continue;
    const start = at;
    let end = at + 1;
    for (; row[at + 1] === row[start]; at++) if (row[at + 1] !== base[at + 1]) end = at + 2;
    runs.push(start, end);
  }
  return runs;
}

/** Boyer and Moore's vote: the value of most cells, if there is one. */
function commonestOf(row: Int32Array): number {
  let value = 0;
  for (let at = 0, lead = 0; at < row.length; at++) {
    if (lead === 0) value = row[at];
    lead += row[at] === value ? 1 : -1;
  }
  return value;
}

/** Guesses which earlier rows are like a row: the last ones that had the same runs. */
class Likeness {
  private readonly rows: readonly Int32Array[];
  private readonly lastRowWith = new Int32Array(1 << 16).fill(-1);

  constructor(rows: readonly Int32Array[]) {
    this.rows = rows;
  }

  candidatesFor(index: number, runs: readonly number[]): number[] {
    const votes = new Map<number, number>();
    const stride = 2 * Math.ceil(runs.length / 32);
    for (let at = 0; at < runs.length; at += 2) {
      const slot = Math.imul(this.rows[index][runs[at]] * 1021 + runs[at], 0x9e3779b1) >>> 16;
      const earlier = this.lastRowWith[slot];
      if (at % stride === 0 && earlier >= 0 && earlier < index) {
        votes.set(earlier, (votes.get(earlier) ?? 0) + 1);
      }
      this.lastRowWith[slot] = index;
    }
    const ranked = [...votes.keys()].sort((a, b) => votes.get(b)! - votes.get(a)!);
    return runs.length > 2 ? ranked.slice(0, 2) : [];
  }
}
