import { yyuses } from "../../features.ts";
import type { YYText } from "../text.ts";

/** The scanner asks for more only when a match could go on, so this is the grain of `reach`. */
export const YYPORTION = 64;

/** Hands a text to the scanner a portion at a time, and so knows how far that has looked. */
export class YYFeed {
  readonly text: YYText;
  readonly start: number;
  /** One past the text, once the scanner has seen its end. */
  reach: number;
  /** The scanner is sure to read this far. Past it, portions start small and double. */
  goal: number = 0;
  /** A place as the scanner counts it, in bytes from `start`, and as the text does. */
  bytes: number = 0;
  offset: number = 0;

  constructor(text: YYText, start: number) {
    this.text = text;
    this.start = this.reach = start;
    if (yyuses.bytes) this.offset = start;
  }

  next(): string | null {
    const { text, reach } = this;
    const size = Math.abs(this.goal - reach) + YYPORTION;
    this.reach = reach < text.length ? Math.min(reach + size, text.length) : text.length + 1;
    return reach < text.length ? text.slice(reach, this.reach) : null;
  }

  /** The offset in the text of one of the scanner's. A character that it cuts goes to the left. */
  offsetOf(scanned: number): number {
    if (!yyuses.bytes) return this.start + scanned;
    const { text } = this;
    while (this.bytes > scanned && this.offset > this.start) {
      const pair = text.slice(Math.max(this.offset - 2, this.start), this.offset).codePointAt(0)!;
      this.step(pair > 0xffff ? pair : text.slice(this.offset - 1, this.offset).charCodeAt(0), -1);
    }
    while (this.bytes < scanned && this.offset < text.length) {
      this.step(text.slice(this.offset, this.offset + 2).codePointAt(0)!, 1);
    }
    return this.offset;
  }

  // @when bytes
  step(code: number, direction: number): void {
    this.bytes += direction * (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
    this.offset += direction * (code < 0x10000 ? 1 : 2);
  }

  /** Whether the scanner's offset is this one of the text's, to the byte. */
  isAt(scanned: number, offset: number): boolean {
    if (yyuses.bytes) return this.offsetOf(scanned) === offset && this.bytes === scanned;
    return this.offsetOf(scanned) === offset;
  }
}
