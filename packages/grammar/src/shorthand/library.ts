import { Diagnostics } from "@tsbison/core";
import { parseGrammar } from "../syntax/parser.ts";
import type { Definition } from "../syntax/tree.ts";
import type { Builder } from "./model.ts";

/**
 * Only the lists that cannot be empty are nonterminals, and they recur on the left. So the parser
 * never has to decide that a part is absent, and its stack does not grow with a list.
 */
const LIBRARY = `
%rule %inline option(X): %empty | X ;
%rule %inline list(X): %empty { $$ = []; } | X+ ;
%rule nonempty_list(X): X { $$ = [$1]; } | X+ X { $1.push($2); } ;

%rule %inline separated_list(sep, X): %empty { $$ = []; } | separated_nonempty_list(sep, X) ;
%rule separated_nonempty_list(sep, X)
  : X { $$ = [$1]; }
  | separated_nonempty_list(sep, X) sep X { $1.push($3); }
  ;
%rule %inline trailing_list(sep, X)
  : %empty { $$ = []; }
  | separated_nonempty_list(sep, X)
  | separated_nonempty_list(sep, X) sep { $$ = $1; }
  ;

%rule %inline preceded(opening, X): opening X { $$ = $2; } ;
%rule %inline terminated(X, closing): X closing { $$ = $1; } ;
%rule %inline delimited(opening, X, closing): opening X closing { $$ = $2; } ;
%%`;

/** What each of those actions does. As a builder it has a type, and its values are destroyed. */
export const LIBRARY_ACTIONS: ReadonlyMap<string, Builder> = new Map<string, Builder>([
  ["{ $$ = []; }", { kind: "list", positions: [] }],
  ["{ $$ = [$1]; }", { kind: "list", positions: [1] }],
  ["{ $1.push($2); }", { kind: "append", positions: [1, 2] }],
  ["{ $1.push($3); }", { kind: "append", positions: [1, 3] }],
  ["{ $$ = $1; }", { kind: "symbol", positions: [1] }],
  ["{ $$ = $2; }", { kind: "symbol", positions: [2] }],
]);

export const SUFFIX_RULES: Readonly<Record<string, string>> = {
  "?": "option",
  "*": "list",
  "+": "nonempty_list",
};

let definitions: ReadonlyMap<string, Definition> | undefined;

export function library(): ReadonlyMap<string, Definition> {
  const file = { name: "<library>", text: LIBRARY };
  return (definitions ??= new Map(
    parseGrammar(file, "typescript", new Diagnostics()).definitions.map((each) => [
      each.name.value,
      each,
    ]),
  ));
}
