// Nearly every match ends in an accepting state, well inside the window. The quick matcher checks
// nothing else, and gives 0 for any other, which the careful matcher then makes again.
import { yyuses } from "../../features.ts";
import type { YYBuffer } from "../input/buffer.ts";
import { yyaccepts, yyasciiClasses, yyclassCount, yydfa } from "../tables.ts";
import { yycodes } from "./codes.ts";
import { yyspreadDfa, yyspreadWidth } from "./spread.ts";
import { yystep } from "./walks.ts";

/** Matches from a buffer's position and a state, for a rule or 0. */
export type YYQuickMatcher = (buffer: YYBuffer, entry: number) => number;

export const yymatchQuickly: YYQuickMatcher = yyuses.spreadDfa ? yycodeMatcher() : yytextMatcher();

export function yycodeMatcher(): YYQuickMatcher {
  const tables = { dfa: yyspreadDfa, width: yyspreadWidth, codes: yycodes };
  return (buffer, entry) => {
    const { dfa, width, codes } = tables;
    const { quick, position } = buffer;
    if (position >= quick.end || position < quick.start) return 0;
    let at = position - quick.start;
    let row = entry * width;
    for (let next; (next = dfa[row + codes[at]!]!) !== 0; at++) row = next;
    const rule = dfa[row + (width - 1)]!;
    buffer.start = position;
    if (rule !== 0) buffer.position = quick.start + at;
    return rule;
  };
}

/** For a DFA that is too large to be spread out. */
export function yytextMatcher(): YYQuickMatcher {
  const tables = { dfa: yydfa, width: yyclassCount, classes: yyasciiClasses, accepts: yyaccepts };
  return (buffer, state) => {
    const { dfa, width, classes, accepts } = tables;
    const { text, position } = buffer;
    for (let at = position, { end } = buffer.quick; at < end; at++) {
      let code = text.charCodeAt(at);
      let next;
      if (code < 128) next = dfa[state * width + classes[code]!]!;
      else {
        next = yystep(state, (code = text.codePointAt(at)!));
        if (next !== 0 && code > 0xffff) at++;
      }
      if (next === 0) {
        if (accepts[state] === 0) break;
        buffer.start = position;
        buffer.position = at;
        return accepts[state]!;
      }
      state = next;
    }
    return 0;
  };
}
