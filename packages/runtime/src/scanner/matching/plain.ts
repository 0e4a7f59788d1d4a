// Where nothing has to be done between matches, the quick matcher also takes the shortcuts.
import { yyuses } from "../../features.ts";
import type { YYMatch } from "../match.ts";
import { yycharacterToken } from "../characters.ts";
import { YYCHARACTER, yyentries, YYRUN, yyshortcuts, YYSKIP } from "../tables.ts";
import { yycodes } from "./codes.ts";
import { yyspreadDfa, yyspreadWidth } from "./spread.ts";

/**
 * All that such a matcher reads. A bundler may turn a module's constants into variables, which the
 * engine loads again at each use; those of an object that a closure holds, it builds into its code.
 */
export interface YYPlainTables {
  readonly dfa: Uint16Array | Int32Array;
  readonly ruleColumn: number;
  readonly codes: Uint8Array;
  /** Each start condition's first row. */
  readonly entries: Int32Array;
  /** For each rule, and under `CHARACTER` for each code: a token, or one of the shortcuts below. */
  readonly shortcuts: Int32Array;
  readonly characters: Int32Array;
  readonly RUN: number;
  readonly SKIP: number;
  readonly CHARACTER: number;
}

/** `translate` gives what the tables are to hold for a token. */
export function yyplainTables(translate: (token: number) => number): YYPlainTables {
  const characters = new Int32Array(256);
  if (yyuses.characterTokens) {
    for (let code = 1; code < 128; code++)
      characters[code] = translate(yycharacterToken(code) ?? YYRUN);
  }
  const midLine = [...yyentries].filter((_, at) => at % 2 === 0);
  return {
    dfa: yyspreadDfa,
    ruleColumn: yyspreadWidth - 1,
    codes: yycodes,
    entries: Int32Array.from(midLine, (state) => state * yyspreadWidth),
    shortcuts: Int32Array.from(yyshortcuts, (each) => (each > YYRUN ? translate(each) : each)),
    characters,
    RUN: YYRUN,
    SKIP: YYSKIP,
    CHARACTER: YYCHARACTER,
  };
}

/** Gives a token; or minus a rule, whose action is needed; or 0 where care is needed. */
export type YYPlainMatcher = (match: YYMatch, condition: number) => number;

export const yymatchPlainly: YYPlainMatcher = yyplainMatcher();

export function yyplainMatcher(): YYPlainMatcher {
  const tables = yyplainTables((token) => token);
  return (match, condition) => {
    const { dfa, ruleColumn, codes, entries, shortcuts, RUN, SKIP } = tables;
    // @when characterTokens
    const { characters, CHARACTER } = tables;
    const { buffer } = match;
    const { quick, position } = buffer;
    if (position >= quick.end || position < quick.start) return 0;
    const entry = entries[condition]!;
    let at = position - quick.start;
    let start, rule, token;
    do {
      start = at;
      let row = entry;
      for (let next; (next = dfa[row + codes[at]!]!) !== 0; at++) row = next;
      rule = dfa[row + ruleColumn]!;
    } while ((token = shortcuts[rule]!) === SKIP);
    if (yyuses.characterTokens && token === CHARACTER) {
      token = at === start + 1 ? characters[codes[start]!]! : RUN;
    }
    buffer.start = quick.start + start;
    buffer.position = quick.start + (rule === 0 ? start : at);
    match.forget();
    return token > RUN ? token : 0 - rule;
  };
}
