import { yyuses } from "../../features.ts";
import {
  yyaccepts,
  yyasciiClasses,
  yyclassCount,
  yydfa,
  yyrangeClasses,
  yyrangeStarts,
  yysplits,
  yywideClass,
} from "../tables.ts";

export function yyclassOf(code: number): number {
  if (code < 128) return yyasciiClasses[code]!;
  if (!yyuses.wideClasses) return yywideClass;
  let low = 0;
  for (let high = yyrangeStarts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (yyrangeStarts[middle]! <= code) low = middle;
    else high = middle - 1;
  }
  return yyrangeClasses[low]!;
}

/** The state that a code point leads to. */
export function yystep(state: number, code: number): number {
  return yydfa[state * yyclassCount + yyclassOf(code)]!;
}

export function yyleadsOn(state: number): boolean {
  const row = state * yyclassCount;
  for (let cell = row; cell < row + yyclassCount; cell++) if (yydfa[cell] !== 0) return true;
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
    endsHead[at - start] = yyaccepts[state] !== 0;
    state = at < end ? yystep(state, text.codePointAt(at)!) : 0;
  }
  let at = end;
  for (let state = split[1]; at > start && !(yyaccepts[state] && endsHead[at - start]);) {
    at = yybeforeCharacter(text, at);
    state = yystep(state, text.codePointAt(at)!);
  }
  return at;
}
