import { yyuses } from "../../features.ts";
import type { YYMatch } from "../match.ts";
import { yyentries } from "../tables.ts";

/** The start condition, and the stack of those saved. */
export class YYConditions {
  readonly parts: { readonly match: YYMatch };
  current: number = 0;
  saved: number[] = [];
  /** The condition in which a failed parse left the scanner; a new input starts afresh from it. */
  abandonedIn: number = -1;

  constructor(parts: { readonly match: YYMatch }) {
    this.parts = parts;
  }

  begin(condition: number): void {
    if (yyentries[2 * condition] === undefined) {
      this.parts.match.fail(`${condition} is no start condition`);
    }
    this.current = condition;
  }

  now(): number {
    return this.current;
  }

  push(condition: number): void {
    this.saved.push(this.current);
    this.begin(condition);
  }

  pop(): void {
    this.current = this.saved.pop() ?? this.parts.match.fail("start-condition stack underflow");
  }

  lastSaved(): number {
    return this.saved[this.saved.length - 1] ?? this.current;
  }

  startInput(): void {
    if (this.current === this.abandonedIn) {
      this.current = 0;
      if (yyuses.conditionStack) this.saved = [];
    }
    this.abandonedIn = -1;
  }
}
