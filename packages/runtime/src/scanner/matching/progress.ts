import type { YYBuffer } from "../input/buffer.ts";
import type { YYMatch } from "../match.ts";
import { yyterminateRule } from "../tables.ts";

/** How many matches in a row may leave the scanner where it was. */
export const YYMAX_STALLS = 100_000;

/** Stops a scanner that would go round for ever. */
export class YYProgress {
  stalls: number = 0;
  previousStart: number = -1;
  previousBuffer: YYBuffer | undefined = undefined;
  /** How often in a row the input has ended, and where the last `<<EOF>>` action started. */
  endings: number = 0;
  endedBuffer: YYBuffer | undefined = undefined;
  endedIn: number = 0;

  noteMatch(match: YYMatch): void {
    const { buffer } = match;
    const start = buffer.offset + buffer.start;
    const hasMoved = start > this.previousStart || buffer !== this.previousBuffer;
    this.stalls = hasMoved ? 0 : this.stalls + 1;
    this.previousStart = start;
    this.previousBuffer = buffer;
    if (this.stalls > YYMAX_STALLS) match.fail("the scanner makes no progress here");
  }

  noteEnd(match: YYMatch, rule: number, condition: number): void {
    this.endings = match.buffer === this.endedBuffer ? this.endings + 1 : 0;
    this.endedBuffer = match.buffer;
    this.endedIn = condition;
    if (rule !== yyterminateRule && this.endings > YYMAX_STALLS) {
      match.fail("the <<EOF>> rule fires for ever: end the scan with yyterminate()");
    }
  }

  /** Whether an `<<EOF>>` action has left the scanner as it found it. */
  isStillAtEnd(buffer: YYBuffer, condition: number): boolean {
    return buffer === this.endedBuffer && condition === this.endedIn && !buffer.hasText();
  }
}
