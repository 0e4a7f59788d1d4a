import { usesIn, type Declaration, type FileCode } from "@tsbison/actions";
import type { Diagnostics, Fix } from "@tsbison/core";
import { rewrite } from "../fixes.ts";
import type { Subject } from "../subject.ts";

/** C defines `int yydebug = 1;` once for the whole program. A `let` makes a second variable. */
export function checkHiddenHooks(
  { ofGrammar, ofScanner }: Subject,
  diagnostics: Diagnostics,
): void {
  const files = [ofGrammar, ofScanner].filter((code) => code !== undefined);
  const hidden = new Set([
    ...(ofGrammar ? ["yydebug", "yynerrs"] : []),
    ...(ofScanner ? ["yytext", "yyleng", "yyin", "yyout", "yy_flex_debug"] : []),
    ...(ofGrammar && (ofScanner || sharesValueWithOwnYylex(ofGrammar)) ? ["yylval", "yylloc"] : []),
  ]);
  // Lines that the file counts by hand are right all the same.
  const countsLines = files.some(({ all }) =>
    usesIn(all).some(({ name, role }) => name === "yylineno" && role === "update"),
  );
  for (const code of files) {
    for (const declaration of code.outside.flatMap(({ facts }) => facts?.declarations ?? [])) {
      const { name, span, kind } = declaration;
      const isStale = name === "yylineno" && ofScanner && !countsLines;
      if (kind !== "value" || !(hidden.has(name) || isStale)) continue;
      diagnostics.warn(
        "hidden-hook",
        span,
        `this declares a second ${name}, which hides tsbison's`,
        {
          notes: [{ message: "the scanner and the parser neither read nor set this one" }],
          fix: fixOf(declaration, code),
        },
      );
    }
  }
}

/** A lexer that is an object names its members, and may keep their values where it likes. */
function sharesValueWithOwnYylex({ declared, all }: FileCode): boolean {
  return declared.has("yylex") && usesIn(all).every(({ name, call }) => name !== "yylex" || call);
}

function fixOf({ name, span, prefix }: Declaration, { outside }: FileCode): Fix {
  const variable = outside
    .flatMap(({ facts }) => facts?.variables ?? [])
    .find(({ target }) => target.start === span.start);
  if (!variable?.statement || !variable.value || !name.endsWith("debug")) {
    return { message: `delete the declaration: ${name} is in scope without one` };
  }
  return rewrite({ ...prefix!, end: variable.target.end }, name, "assign it without declaring it");
}
