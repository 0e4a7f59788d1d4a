// Nearly every match ends in an accepting state, well inside the window. The quick matcher checks
// nothing else, and gives 0 for any other, which the careful matcher then makes again.
import { yyuses } from "../../features.ts";
import type { YYBuffer } from "../input/buffer.ts";
import { yyaccepts, yyasciiClasses, yyclassCount, yydfa, yyshortcuts, YYSKIP } from "../tables.ts";
import { yycodedClasses, yycodes, YYSTOP } from "./codes.ts";
import { yystep } from "./walks.ts";

/** A row of `yyspreadDfa` has a cell for each code, and then the rule that the state accepts. */
export const yyspreadWidth: number = YYSTOP + yycodedClasses.length + 2;

/**
 * The DFA with a column for each code, as `flex -Cf` has it. A state is the index at which its row
 * starts, so one step is one look-up. `YYSTOP` leads to a last state, which accepts nothing.
 */
export const yyspreadDfa: Uint16Array | Int32Array = yyspread();

export function yyspread(): Uint16Array | Int32Array {
  const [dfa, width, stateCount] = [yydfa, yyspreadWidth, yyaccepts.length];
  const classes = [...yyasciiClasses, 0, ...yycodedClasses];
  const size = (stateCount + 1) * width;
  const rows = size > 0xffff ? new Int32Array(size) : new Uint16Array(size);
  for (let state = 1, row = width; state < stateCount; state++, row += width) {
    const from = state * yyclassCount;
    for (let code = 0; code < width - 1; code++)
      rows[row + code] = width * dfa[from + classes[code]!]!;
    rows[row + YYSTOP] = stateCount * width;
    rows[row + width - 1] = yyaccepts[state]!;
  }
  return rows;
}

/** Matches from a buffer's position and a state, for a rule or 0. */
export type YYQuickMatcher = (buffer: YYBuffer, entry: number) => number;

export const yymatchQuickly: YYQuickMatcher = yyuses.spreadDfa ? yycodeMatcher() : yytextMatcher();

/** A bundler may turn a module's constants into variables; those of a closure stay constant. */
export function yycodeMatcher(): YYQuickMatcher {
  const [dfa, width, codes] = [yyspreadDfa, yyspreadWidth, yycodes];
  // @when plainMatches
  const [shortcuts, SKIP] = [yyshortcuts, YYSKIP];
  return (buffer, entry) => {
    const { quick, position } = buffer;
    if (position >= quick.end || position < quick.start) return 0;
    let at = position - quick.start;
    for (;;) {
      const start = at;
      let state = entry * width;
      for (let next; (next = dfa[state + codes[at]!]!) !== 0; at++) state = next;
      const rule = dfa[state + width - 1]!;
      if (yyuses.plainMatches && shortcuts[rule] === SKIP) continue;
      buffer.start = quick.start + start;
      buffer.position = quick.start + (rule === 0 ? start : at);
      return rule;
    }
  };
}

/** For a DFA that is too large to be spread out. */
export function yytextMatcher(): YYQuickMatcher {
  const [dfa, width, classes, accepts] = [yydfa, yyclassCount, yyasciiClasses, yyaccepts];
  return (buffer, state) => {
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
