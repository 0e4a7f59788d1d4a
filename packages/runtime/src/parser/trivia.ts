// `%trivia`: tokens that the scanner returns, and that the parser never sees.
import { yytokenOf } from "../shared/tokens.ts";

/** Their numbers. */
export declare const yytriviaTokens: readonly number[];

export function yyisTrivia(token: number | string): boolean {
  return yytriviaTokens.includes(yytokenOf(token)!);
}
