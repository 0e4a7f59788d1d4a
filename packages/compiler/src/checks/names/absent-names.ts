// Names from the manuals of flex and bison that have no meaning here, with what takes their place.

const ROWS: readonly [names: string, advice: string][] = [
  ["YYLLOC_DEFAULT yyloc", "@$ already spans the rule, and an action may assign it"],
  ["YYRHSLOC yylsp", "write @1, @2 and so on"],
  ["yyvsp", "write $1, $2 and so on"],
  ["yylvalp yylval_param", "write yylval"],
  ["yyllocp yylloc_param", "write yylloc"],
  ["yytext_r yytext_ptr", "write yytext"],
  ["yy_start", "write YY_START to read it, and BEGIN(...) to change it"],
  ["YYMAXDEPTH", "the limit is the option maxDepth of parse"],
  [
    "YYINITDEPTH YYSTACK_USE_ALLOCA yyoverflow",
    "the stack grows by itself, up to the option maxDepth",
  ],
  ["YYFPRINTF", "write console.error(...), or yyo.write(text) in a %printer"],
  ["YYPRINT YY_SYMBOL_PRINT", "show values in a trace with %printer { yyo.write($$); }"],
  ["YYLOCATION_PRINT YY_LOCATION_PRINT", "print the location's first_line and first_column"],
  [
    "yytoknum yytokentype",
    "Token has each token's number, and YYTRANSLATE(number) gives its symbol",
  ],
  ["yytranslate", "write YYTRANSLATE(token)"],
  ["yytoken", "write YYTRANSLATE(yychar)"],
  ["yytnamerr", "tokenName(token) gives an alias without its quotes"],
  ["yystate yyn yylen yyssp YYFINAL", "the option onStep of parse is told each state and rule"],
  ["yysyntax_error", "write yyreport_syntax_error(problem), with %define parse.error custom"],
  ["YYERROR_VERBOSE", "write %define parse.error verbose among the declarations"],
  ["YYENOMEM", "YYNOMEM ends the parse as if memory had run out"],
  ["YY_ N_ YYENABLE_NLS", "to translate messages, define the functions _(text) and YY_(text)"],
  ["YYPARSE_PARAM YYLEX_PARAM YY_DECL", "declare parameters with %param { name: Type }"],
  [
    "yypstate yypstate_new yypstate_delete yypush_parse YYPUSH_MORE",
    "createParser() gives a push parser, and its push(token, value) takes each token",
  ],
  ["yypull_parse", "write parse(input)"],
  ["yypstate_expected_tokens", "call expected() on the parser that createParser() gives"],
  ["yylex_init yylex_init_extra", "write createScanner(input, { extra })"],
  ["YY_INPUT", "assign yyin a function that returns the next chunk of text, and null at the end"],
  ["YY_USER_ACTION YY_USER_INIT", "#define it in the .l file, and the scanner runs it by itself"],
  ["YY_CURRENT_BUFFER_LVALUE", "write YY_CURRENT_BUFFER"],
  [
    "yy_init_buffer yy_load_buffer_state yy_init",
    "write yyrestart(input) or yy_switch_to_buffer(buffer)",
  ],
  [
    "yy_c_buf_p yy_hold_char YY_END_OF_BUFFER_CHAR",
    "reach the input with input(), unput() and yyless()",
  ],
  ["YYLMAX YY_READ_BUF_SIZE", "delete it: a token may be of any length"],
  ["YY_INTERACTIVE", "delete it: the scanner reads no further than it must"],
  [
    "yyalloc yyrealloc yyfree YYMALLOC YYFREE",
    "write an array or an object: memory is freed by itself",
  ],
  ["yytables_fload yytables_destroy", "delete it: the tables are in the scanner's module"],
  [
    `FLEX_SCANNER FLEX_BETA YY_FLEX_MAJOR_VERSION YY_FLEX_MINOR_VERSION YY_FLEX_SUBMINOR_VERSION
    YY_FLEX_LEX_COMPAT YYBISON YYBISON_VERSION`,
    "delete the test, and keep the code that is for flex 2.6 and bison 3.8",
  ],
];

export const ABSENT_NAMES: ReadonlyMap<string, string> = new Map(
  ROWS.flatMap(([names, advice]) => names.split(/\s+/).map((name) => [name, advice] as const)),
);
