import { yyuses } from "../features.ts";
import {
  yyacceptLists,
  yyasciiColumns,
  yydefaultRule,
  yydfa,
  yyrangeColumns,
  yyrangeStarts,
  yyrowWidth,
  yysplits,
  yywideColumn,
} from "./generated.ts";

/** The DFA's column for a code point. */
export function yycolumnOf(code: number): number {
  if (code < 128) return yyasciiColumns[code]!;
  if (yyuses.wideClasses) {
    let low = 0;
    for (let high = yyrangeStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (yyrangeStarts[middle]! <= code) low = middle;
      else high = middle - 1;
    }
    return yyrangeColumns[low]!;
  } else {
    return yywideColumn;
  }
}

export function yyleadsOn(state: number): boolean {
  for (let column = 1; column < yyrowWidth; column++) if (yydfa[state + column]) return true;
  return false;
}

export function yyafterCharacter(text: string, at: number): number {
  return at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
}

export function yybeforeCharacter(text: string, at: number): number {
  return at - (at > 1 && text.codePointAt(at - 2)! > 0xffff ? 2 : 1);
}

/** Where `r` ends in a match of `r/s`: as late as both allow. */
export function yyendOfHead(rule: number, text: string, start: number, end: number): number {
  const split = yysplits[rule];
  if (split === undefined) return end;
  if (typeof split === "number") {
    let at = split < 0 ? end : start;
    for (let count = split; count > 0; count--) at = yyafterCharacter(text, at);
    for (let count = split; count < 0; count++) at = yybeforeCharacter(text, at);
    return at;
  }
  const endsHead: boolean[] = [];
  for (let state = split[0], at = start; state && at <= end; at = yyafterCharacter(text, at)) {
    endsHead[at - start] = yydfa[state] !== 0;
    state = at < end ? yydfa[state + yycolumnOf(text.codePointAt(at)!)]! : 0;
  }
  let at = end;
  for (let state = split[1]; at > start && !(yydfa[state] && endsHead[at - start]);) {
    at = yybeforeCharacter(text, at);
    state = yydfa[state + yycolumnOf(text.codePointAt(at)!)]!;
  }
  return at;
}

/** For REJECT: each rule that matches a start of the text, with its length; the best comes last. */
export function yyallMatches(entry: number, text: string): [rule: number, length: number][] {
  const matches: [number, number][] = [[yydefaultRule, yyafterCharacter(text, 0)]];
  for (let state = entry, at = 0; at < text.length;) {
    state = yydfa[state + yycolumnOf(text.codePointAt(at)!)]!;
    at = yyafterCharacter(text, at);
    const rules = yyacceptLists[state / yyrowWidth]!;
    for (let index = rules.length - 1; index >= 0; index--) matches.push([rules[index]!, at]);
  }
  return matches;
}
