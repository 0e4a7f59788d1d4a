import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { nameInCode } from "../tokens/returned-tokens.ts";

const HOOKS = `BEGIN ECHO REJECT input unput output Token tokenName formatProblem createScanner
  createParser parse tryParse yytext yyleng yylineno yylval yylloc yyerrok yyclearin YYERROR yybegin yy_push_state yy_pop_state yygroups yyqueue YY_START yylex yyerror`.split(
  /\s+/,
);

/** What code may use without declaring it. */
export function providedNames(grammar?: Grammar, spec?: ScannerSpec): Set<string> {
  return new Set([
    ...HOOKS,
    ...(grammar?.symbols
      .slice(0, grammar.tokenCount)
      .flatMap((symbol) => nameInCode(symbol, grammar) ?? []) ?? []),
    ...(spec?.conditions.map(({ name }) => name) ?? []),
  ]);
}
