import type { WarningCategory } from "@tsbison/core";

export const pairWarnings: readonly WarningCategory[] = [
  ["c-code", "C left in code that must be TypeScript"],
  ["unentered-condition", "start conditions that no action enters"],
  ["unleft-condition", "exclusive start conditions that no action leaves"],
  ["missing-eof", "exclusive start conditions with no <<EOF>> rule"],
  ["undefined-token", "what a scanner returns that no grammar declares and that cannot be a token"],
  ["unreturned-token", "tokens that the grammar uses and the scanner never returns"],
  ["unused-token", "tokens that the scanner returns and the grammar never uses"],
  ["token-value", "typed tokens returned without their yylval"],
  ["missing-value", "tokens for which a repair can make no value"],
  ["returned-text", "text or a value returned in place of a token"],
  ["endless-eof", "an <<EOF>> rule that returns its token for ever"],
  ["undefined-name", "names that code uses and nothing defines"],
  ["hidden-hook", "a variable that is declared with the name of one of tsbison's"],
  ["load-order", "a scanner's top-level code that needs the grammar's to have run"],
  ["unexported-main", "a main function that nothing can call"],
  ["punctuation-value", "a rule whose value comes from its punctuation"],
  ["early-return", "a return that ends the parse where $$ was meant"],
  ["lost-result", "an action that means to set $$ and does not"],
  ["lookahead-text", "yytext in a grammar action that may run after the next token is read"],
  ["module-type", "ES modules written into a CommonJS package"],
].map(([name, summary]) => ({ name, summary, enabled: "default" }));
