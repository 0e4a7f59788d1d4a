// The scanner's shortcuts as the fused loop takes them: with a symbol in place of each token.
import { YYRUN, yyshortcuts } from "../../scanner/tables.ts";
import { yyasciiTokens, YYSYMBOL_YYUNDEF, yysymbolOf } from "../../shared/tokens.ts";

/** The end of the input and the two kinds of error are left to the scanner. */
export function yyshortcutFor(token: number): number {
  const symbol = yysymbolOf(token);
  return symbol > YYSYMBOL_YYUNDEF ? symbol : YYRUN;
}

export function yyruleShortcuts(): Int32Array {
  return Int32Array.from(yyshortcuts, (each) => (each > YYRUN ? yyshortcutFor(each) : each));
}

/** What `YYCHARACTER` comes to for each code. */
export function yycharacterShortcuts(): Int32Array {
  const shortcuts = new Int32Array(256);
  shortcuts.set(Int32Array.from(yyasciiTokens, yyshortcutFor));
  return shortcuts;
}
