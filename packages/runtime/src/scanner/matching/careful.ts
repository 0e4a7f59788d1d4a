import { yyuses } from "../../features.ts";
import type { YYBuffer } from "../input/buffer.ts";
import { yyaccepts, yydefaultRule } from "../tables.ts";
import { yyfillBlock } from "./codes.ts";
import { yyafterCharacter, yyleadsOn, yystep } from "./walks.ts";

/** What a search gives in place of a rule: at the end of the input, and while a stream has no more. */
export const YYAT_END = 0;
export const YYWAITING = -1;

/** One longest match. It reads chunks as far as it may go, and backs up to where it last accepted. */
export class YYSearch {
  readonly buffer: YYBuffer;
  state: number;
  /** Indexes go on past the window, into the chunks that are yet to be joined to it. */
  at: number;
  readonly chunks: string[] = [];
  /** The best match so far. */
  rule: number = 0;
  end: number;

  constructor(buffer: YYBuffer, entry: number) {
    this.buffer = buffer;
    this.state = entry;
    this.at = this.end = buffer.start = buffer.position;
    if (yyuses.overshoots) buffer.deadEnds.startSearch(buffer.position);
    this.walk(buffer.text, 0);
  }

  /** Follows the DFA through a text whose first index is `base`. */
  walk(text: string, base: number): void {
    let { state, at, rule, end } = this;
    const { start } = this.buffer;
    // Even a condition with no rules reads a character, for the default rule.
    while ((state !== 0 || at === start) && at - base < text.length) {
      const code = text.codePointAt(at - base)!;
      const size = code > 0xffff ? 2 : 1;
      state = yystep(state, code);
      at += size;
      if (yyaccepts[state] !== 0) {
        rule = yyaccepts[state]!;
        end = at;
      }
      if (yyuses.overshoots && end < at && at % 16 < size) {
        if (this.buffer.deadEnds.isDeadEnd(state, at, end)) state = 0;
      }
    }
    this.state = state;
    this.at = at;
    this.rule = rule;
    this.end = end;
  }

  /** No chunk is asked for unless the match could go on, so a terminal is answered line by line. */
  needsChunk(): boolean {
    return this.at === this.buffer.start || (this.state !== 0 && yyleadsOn(this.state));
  }

  /** Gives the rule, with the buffer at the end of its match. After `YYWAITING` it can go on. */
  finish(): number {
    const { buffer, chunks } = this;
    while (this.needsChunk()) {
      const chunk = buffer.read();
      if (chunk === null) break;
      if (chunk === "") {
        buffer.quick.end = 0;
        return YYWAITING;
      }
      chunks.push(chunk);
      this.walk(chunk, this.at);
    }
    const { rule, at, end } = this;
    const { start } = buffer;
    if (yyuses.overshoots) buffer.deadEnds.endSearch(at, end);
    if (chunks.length > 0) buffer.extend(chunks);
    if (rule !== 0) buffer.position += end - start;
    else if (at > start) buffer.position = yyafterCharacter(buffer.text, buffer.start);
    yyhandToQuickMatcher(buffer);
    return rule || (at > start ? yydefaultRule : YYAT_END);
  }
}

export function yyhandToQuickMatcher(buffer: YYBuffer): void {
  const { quick, position, text } = buffer;
  if (yyuses.overshoots && buffer.deadEnds.known) {
    quick.end = 0;
    return;
  }
  if (position >= quick.end || position < quick.start) {
    if (yyuses.spreadDfa) {
      if (position < text.length) yyfillBlock(buffer);
    } else {
      quick.end = text.length;
    }
  }
}
