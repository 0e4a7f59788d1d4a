import { yyuses } from "../features.ts";
import {
  type Value,
  yyasciiTokens,
  yyspelledTokens,
  yysymbolNames,
  yytokenNumbers,
} from "./generated.ts";

/** Lines and columns count from 1, in UTF-16 units. `last_column` and `end` are one past the end. */
export interface Location {
  first_line: number;
  first_column: number;
  last_line: number;
  last_column: number;
  start: number;
  end: number;
  /** Present when the scanner reads several named files. */
  filename?: string | undefined;
}

export type YYLTYPE = Location;
export type YYSTYPE = Value;

export function yystartOfInput(): Location {
  return { first_line: 1, first_column: 1, last_line: 1, last_column: 1, start: 0, end: 0 };
}

/** A token's name as a syntax error gives it: its alias, if it has one. */
export function tokenName(token: number): string {
  const symbol = yytokenNumbers.indexOf(Math.max(token, 0));
  return yysymbolNames[symbol < 0 ? 2 : symbol]!;
}

/** Gives `yylval` the type of the token about to be returned. */
export interface YYSlot<T> {
  yylval: T;
}

/** The number of a token that is given as its character or its alias. */
export function yytokenOf(token: number | string | undefined | void): number | undefined {
  if (typeof token !== "string") return token as number | undefined;
  if (yyuses.grammar) {
    const code = token.charCodeAt(0);
    if (token.length === 1 && code < 128) return yyasciiTokens[code];
    return yyspelledTokens.get(token) ?? yytokenNumbers[2];
  } else {
    if (Array.from(token).length === 1) return token.codePointAt(0);
    throw new TypeError(`a token is a number or one character, not ${JSON.stringify(token)}`);
  }
}
