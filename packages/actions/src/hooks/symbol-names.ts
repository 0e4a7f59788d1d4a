// The names by which bison lets the user's code ask about the grammar's symbols.
import type { Grammar, GrammarSymbol } from "@tsbison/grammar";

/** They ask a problem for its symbols by number. */
export const CONTEXT_READERS = ["yypcontext_token", "yypcontext_expected_tokens"];

/** The runtime declares each under the same name. */
export const SYMBOL_NAMES: readonly string[] = [
  ..."YYNTOKENS YYNNTS YYNRULES YYNSTATES YYMAXUTOK YYDEBUG YYTRANSLATE".split(" "),
  ..."yysymbol_name yytname yysymbol_kind_t yytoken_kind_t".split(" "),
  ...["yypcontext_t", "yypcontext_location", ...CONTEXT_READERS],
];

/** The number of each `YYSYMBOL_x`. */
export function symbolKindsOf(grammar: Grammar | undefined): Map<string, number> {
  if (!grammar) return new Map();
  const kinds: [string, number][] = [
    ...grammar.symbols.map((symbol): [string, number] => [kindOf(symbol), symbol.id]),
    ["YYEMPTY", -2],
    ["YYEOF", 0],
    ["YYerror", 1],
    ["YYUNDEF", 2],
    ["YYACCEPT", grammar.tokenCount],
  ];
  return new Map(kinds.map(([name, id]) => [grammar.settings.symbolPrefix + name, id]));
}

/** A name that is no identifier follows its number: `'+'` may be `7_`, and `e-f` may be `14_e_f`. */
function kindOf({ id, identifier, name }: GrammarSymbol): string {
  const own = identifier ?? name;
  return /^[A-Za-z_]\w*$/.test(own) ? own : `${id} ${name}`.replace(/[^A-Za-z\d]+/g, "_");
}
