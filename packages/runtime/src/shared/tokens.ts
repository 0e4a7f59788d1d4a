import { yyuses } from "../features.ts";
import type { YYTable } from "./unpack.ts";

/** The number of each named token. */
export declare const Token: Record<string, number>;

// The tables know a token by its symbol, as the `.output` file does. These three come first.
export const YYSYMBOL_YYEOF = 0;
export const YYSYMBOL_YYerror = 1;
export const YYSYMBOL_YYUNDEF = 2;

/** For each token's symbol, the number that a scanner returns. */
export declare const yytokenNumbers: readonly number[];

/** For each token's symbol, its name in messages. */
export declare const yysymbolNames: readonly string[];

/** The token of each ASCII character. */
export declare const yyasciiTokens: YYTable;

/** The tokens that other strings stand for. */
export declare const yyspelledTokens: ReadonlyMap<string, number>;

/** What a source of tokens gives while its next token has yet to arrive. */
export const YYNO_TOKEN = -0x40000000;

export function yysymbolOf(token: number): number {
  const symbol = yytokenNumbers.indexOf(Math.max(token, 0));
  return symbol < 0 ? YYSYMBOL_YYUNDEF : symbol;
}

/** A token's name as a syntax error gives it: its alias, if it has one. */
export function tokenName(token: number): string {
  return yysymbolNames[yysymbolOf(token)]!;
}

/** The number of a token that is given as its character or its alias. */
export function yytokenOf(token: number | string | undefined | void): number | undefined {
  if (typeof token !== "string") return token as number | undefined;
  if (yyuses.grammar) {
    const code = token.charCodeAt(0);
    if (token.length === 1 && code < 128) return yyasciiTokens[code];
    return yyspelledTokens.get(token) ?? yytokenNumbers[YYSYMBOL_YYUNDEF];
  }
  if (Array.from(token).length === 1) return token.codePointAt(0);
  throw new TypeError(`a token is a number or one character, not ${JSON.stringify(token)}`);
}
