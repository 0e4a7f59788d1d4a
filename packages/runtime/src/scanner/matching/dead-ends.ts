import { yyaccepts } from "../tables.ts";

/**
 * Longest match is quadratic where it reads far in vain again and again. To stay linear it
 * remembers, at every sixteenth place, the states that led to no match (after Reps).
 */
export class YYDeadEnds {
  /** Such pairs of a place and a state. They matter up to the index `until`. */
  known: Set<number> | undefined = undefined;
  until: number = 0;
  /** The pairs that the search now running has passed, and the end of its match at the time. */
  passed: number[] = [];
  passedAfter: number = -1;

  forget(): void {
    this.known = undefined;
  }

  startSearch(position: number): void {
    if (position >= this.until) this.forget();
    this.passedAfter = -1;
  }

  isDeadEnd(state: number, index: number, matchEnd: number): boolean {
    const key = (index >> 4) * yyaccepts.length + state;
    if (this.known?.has(key)) return true;
    if (matchEnd !== this.passedAfter) this.passed = [];
    this.passedAfter = matchEnd;
    this.passed.push(key);
    return false;
  }

  endSearch(index: number, matchEnd: number): void {
    if (matchEnd !== this.passedAfter || this.passed.length < 2) return;
    this.until = Math.max(this.known ? this.until : 0, index);
    this.known ??= new Set();
    for (const key of this.passed) this.known.add(key);
  }
}
