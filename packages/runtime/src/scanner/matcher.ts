import { yyuses } from "../features.ts";
import type { YYBuffer } from "./buffer.ts";
import {
  yyasciiColumns,
  yydefaultRule,
  yydfa,
  yyendRules,
  yyentries,
  yyonlyEntry,
  yyterminateRule,
} from "./generated.ts";
import { YYInputs } from "./inputs.ts";
import { yyafterCharacter, yyallMatches, yycolumnOf, yyendOfHead, yyleadsOn } from "./walks.ts";

/** How many matches in a row may leave the scanner where it was. */
export const YYMAX_STALLS = 100_000;

/** Finds the longest match, and among equals the earliest rule. */
export class YYMatcher extends YYInputs {
  stalls: number = 0;
  previousStart: number = -1;
  previousBuffer: YYBuffer | undefined = undefined;
  /** The state from which the last match started, and all the text that it matched. */
  entry: number = 0;
  matched: string = "";
  matchedAt: number = 0;
  /** The matches that REJECT has yet to try. */
  alternatives: [rule: number, length: number][] | undefined = undefined;
  rejectedEndsLine: boolean = false;

  entryState(): number {
    if (yyuses.anchors) {
      return yyentries[2 * this.condition + (this.buffer.isAtLineStart() ? 1 : 0)]!;
    } else {
      if (yyuses.conditions) {
        return yyentries[2 * this.condition]!;
      } else {
        return yyonlyEntry;
      }
    }
  }

  /** Nearly every match ends in an accepting state, inside the window: nothing else is checked. */
  match(): number {
    const { buffer } = this;
    const { text, limit } = buffer;
    let state = this.entryState();
    if (yyuses.reject) this.entry = state;
    let at = (buffer.start = buffer.position);
    while (at < limit) {
      let code = text.charCodeAt(at);
      let next;
      if (code < 128) next = yydfa[state + yyasciiColumns[code]!]!;
      else {
        next = yydfa[state + yycolumnOf((code = text.codePointAt(at)!))]!;
        if (next !== 0 && code > 0xffff) at++;
      }
      if (next === 0) {
        const rule = yydfa[state]!;
        if (rule === 0) break;
        buffer.position = at;
        return rule;
      }
      state = next;
      at++;
    }
    return this.matchWithCare();
  }

  matchWithCare(): number {
    if (yyuses.yyin && this.switchesAtOnce) this.yyrestart();
    const rule = this.longestMatch();
    if (rule !== 0) return rule;
    if (yyuses.echo) this.flushEcho();
    if (yyuses.yyin) {
      this.forgetMatch();
      while (this.takeNextInput()) {
        const first = this.longestMatch();
        if (first !== 0) return first;
        this.forgetMatch();
      }
    }
    if (yyuses.endRules) {
      return yyendRules[this.condition]!;
    } else {
      return yyterminateRule;
    }
  }

  /**
   * Reads chunks as far as a match may go, and backs up to the last accepting state. To stay linear
   * it remembers, at every sixteenth place, the states that led nowhere (after Reps). 0 at the end.
   */
  longestMatch(): number {
    const { buffer } = this;
    const start = (buffer.start = buffer.position);
    if (yyuses.overshoots) buffer.startSearch();
    const chunks: string[] = [];
    let state = this.entryState();
    if (yyuses.reject) this.entry = state;
    let rule = 0;
    let end = start;
    let { text } = buffer;
    // Indexes go on past the window, into the chunks that are yet to be joined to it.
    let textStart = 0;
    let at = start;
    do {
      if (at - textStart === text.length) {
        if (at > start && !yyleadsOn(state)) break;
        if (yyuses.echo) this.flushEcho();
        const chunk = buffer.read();
        if (chunk === null) break;
        chunks.push((text = chunk));
        textStart = at;
      }
      const code = text.codePointAt(at - textStart)!;
      state = yydfa[state + yycolumnOf(code)]!;
      at += code > 0xffff ? 2 : 1;
      if (yydfa[state] !== 0) {
        rule = yydfa[state]!;
        end = at;
      }
      if (yyuses.overshoots && at % 16 < (code > 0xffff ? 2 : 1)) {
        if (end < at && buffer.isDeadEnd(state, at, end)) break;
      }
    } while (state !== 0);
    if (yyuses.overshoots) buffer.endSearch(at, end);
    if (chunks.length > 0) buffer.extend(chunks);
    if (rule !== 0) buffer.position += end - start;
    else if (at > start) buffer.position = yyafterCharacter(buffer.text, buffer.start);
    return rule || (at > start ? yydefaultRule : 0);
  }

  giveBackTrailingContext(rule: number): void {
    const { buffer } = this;
    buffer.position = yyendOfHead(rule, buffer.text, buffer.start, buffer.position);
  }

  noteForReject(): void {
    const { buffer } = this;
    this.matched = buffer.text.slice(buffer.start, buffer.position);
    this.matchedAt = buffer.offset + buffer.start;
    this.alternatives = undefined;
  }

  /** The next best match at the same place. */
  matchAgain(): number {
    const { buffer } = this;
    this.alternatives ??= yyallMatches(this.entry, this.matched).slice(0, -1);
    const alternative = this.alternatives.pop();
    if (yyuses.trailingContext) this.rejectedEndsLine = buffer.isAtLineStart();
    buffer.start = this.matchedAt - buffer.offset;
    if (!alternative || !buffer.text.startsWith(this.matched, buffer.start)) {
      buffer.start = buffer.position;
      this.fail("REJECT has no other match to try here");
    }
    buffer.position = buffer.start + alternative[1];
    return alternative[0];
  }

  /** As in flex, an empty match leaves `^` as the match that was rejected for it had set it. */
  keepLineStartIfEmpty(): void {
    const { buffer } = this;
    if (buffer.position === buffer.start) buffer.forceLineStart(this.rejectedEndsLine);
  }

  checkProgress(): void {
    const start = this.buffer.offset + this.buffer.start;
    this.stalls =
      start > this.previousStart || this.buffer !== this.previousBuffer ? 0 : this.stalls + 1;
    this.previousStart = start;
    this.previousBuffer = this.buffer;
    if (this.stalls > YYMAX_STALLS) this.fail("the scanner makes no progress here");
  }
}
