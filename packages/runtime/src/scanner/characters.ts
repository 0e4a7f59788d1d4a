import { yyuses } from "../features.ts";
import { yyasciiTokens, YYSYMBOL_YYUNDEF, yytokenNumbers } from "../shared/tokens.ts";

/** The token of an ASCII character, if the grammar has one. */
export function yycharacterToken(code: number): number | undefined {
  if (!yyuses.grammar) return code;
  const token = yyasciiTokens[code];
  return token === yytokenNumbers[YYSYMBOL_YYUNDEF] ? undefined : token;
}
