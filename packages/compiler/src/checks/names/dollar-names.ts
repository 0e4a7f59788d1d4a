import { isFree, usesIn } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import { rewrite } from "../fixes.ts";
import type { WithScanner } from "../subject.ts";

/** `$1` and `$$` belong to grammars and to regular expressions elsewhere, not to scanners. */
export function checkDollarNames({ ofScanner: code }: WithScanner, diagnostics: Diagnostics): void {
  for (const use of usesIn(code.actions)) {
    const { name, span } = use;
    if (!/^\$(?:\d+|\$)$/.test(name) || !isFree(use, code)) continue;
    const message = `${name} means nothing in a scanner's action`;
    if (name === "$$") {
      diagnostics.error("result-in-scanner", span, message, {
        fix: rewrite(span, "yylval", "a token's value goes in yylval"),
      });
    } else {
      diagnostics.error("reference-in-scanner", span, message, {
        notes: [{ message: "parentheses in a pattern only group; yytext is the whole match" }],
        fix: { message: "name the part, as in (?<digits>[0-9]+), and read yygroups.digits" },
      });
    }
  }
}
