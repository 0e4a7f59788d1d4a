// What follows "syntax error".
import { yyuses } from "../features.ts";
import { yyquote } from "../shared/problem.ts";
import { YYSYMBOL_YYUNDEF, yysymbolNames } from "../shared/tokens.ts";
import { yyactionOf, yydefaultActions, yyrealTokens } from "./tables.ts";

/** Without LAC, bison lists what the current state names, and it gives up past four. */
export function yyexplainAsBison(found: number, expected: number[], state: number): string {
  if (!yyuses.lac) {
    const unnamed = [0, yydefaultActions[state]];
    expected = yyrealTokens().filter((symbol) => !unnamed.includes(yyactionOf(state, symbol)));
  }
  const names = expected.length > 4 ? [] : expected.map((symbol) => yysymbolNames[symbol]);
  const list = names.length > 0 ? `, expecting ${names.join(" or ")}` : "";
  return `, unexpected ${yysymbolNames[found]}${list}`;
}

export function yyexplain(found: number, expected: number[], text: string | undefined): string {
  const name =
    found === YYSYMBOL_YYUNDEF && text ? yyquote(text.slice(0, 40)) : yysymbolNames[found];
  const names = expected.map((symbol) => yysymbolNames[symbol]);
  if (yyuses.manyTokens && names.length > 12) {
    // What was forgotten is most often a token that ends something, so those are not cut.
    const ends = (name = ""): number => Number(/^'?(?:[;)\]}]|\\n)'?$|^end\b/i.test(name));
    names.sort((a, b) => ends(b) - ends(a));
    names.splice(10, Infinity, `one of ${names.length - 10} more`);
  }
  const last = names.pop();
  const others = names.length > 0 ? `${names.join(", ")} or ` : "";
  return `, unexpected ${name}${last ? `, expecting ${others}${last}` : ""}`;
}
