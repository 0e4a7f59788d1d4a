// Small pieces of grammars and scanners, each of which brings in another part of the runtime.
import type { Texts } from "../support/load.ts";
import { createRandom } from "../support/random.ts";

interface Piece {
  /** Declarations of the .y file, an action of its rule, and its epilogue. */
  y?: string;
  reduce?: string;
  yRules?: string;
  yEnd?: string;
  /** Declarations of the .l file, more rules, an action, and its epilogue. */
  l?: string;
  rules?: string;
  scan?: string;
  lEnd?: string;
}

export const scannerPieces: Piece[] = [
  { scan: "ECHO;" },
  { scan: "if (yyleng > 1) REJECT;" },
  { scan: "yymore();" },
  { scan: "yyless(0); unput('a'); void input();" },
  { scan: "void [yyline, yycolno, yylineno, yylloc.start, yy_act, YY_NUM_RULES, yyfilename];" },
  { scan: "yyqueue('+'); yyqueue(300, 1);" },
  { scan: "yylineno++; yytext = ''; yyout.write('x'); yy_set_bol(YY_AT_BOL());" },
  { scan: "yypush_buffer_state(yy_create_buffer(yyopen('a'))); yypop_buffer_state();" },
  { scan: "yy_delete_buffer(YY_CURRENT_BUFFER); yy_scan_string('a'); yy_scan_bytes('ab', 1);" },
  { scan: "yyin = 'a'; yyrestart(yyin); YY_FLUSH_BUFFER; yy_set_interactive(1);" },
  { scan: "yyset_lineno(yyget_leng(yyscanner)); yyset_in(yyget_text()); yyset_column(yycolumn);" },
  { scan: "yyset_lval(yyget_lval()); yyset_lloc(yyget_lloc()); yyset_debug(yyget_debug());" },
  { scan: "yyset_out(yyget_out()); yyset_extra(yyget_extra()); void yylex_destroy();" },
  { scan: "yyerror('bad');" },
  {
    rules: 'k YY_FATAL_ERROR("k");',
    lEnd: 'export function die(): number { YY_FATAL_ERROR("x"); }',
  },
  { scan: "if (yyleng) break; else if (yytext) return; else yyterminate();" },
  { l: "%x A", rules: "<A>b BEGIN INITIAL;\n<A><<EOF>> ;", scan: "BEGIN(A);" },
  { l: "%s B", rules: "<B>b yy_pop_state();", scan: "yy_push_state(B); void yy_top_state();" },
  { rules: "^c return yytext;\nd/e ECHO;\nf+/g+ ;\nh$ ;" },
  {
    rules:
      "(?<unit>i)(?<sign>j)? { void yygroups.unit.length; if (yygroups.sign) void yygroups.sign.length; }",
  },
  { l: "%option bytes", scan: "ECHO; void yydecode(yytext);" },
  { l: "%option debug" },
  { l: "%option main" },
  { l: "%option nodefault" },
  { l: '%option extra-type="string[]"', scan: "yyextra.push(yytext);" },
  { l: "%code instance { let count = 0; }", scan: "void count++;" },
  { l: "%param { depth: number }", scan: "void depth;" },
  { l: "%{\n#define YY_USER_ACTION yylloc.last_column += yyleng;\n#define YY_USER_INIT ;\n%}" },
  { l: "%{\n#define yyterminate() return 7\n%}", scan: "if (yyleng) yyterminate();" },
  { scan: "stop();", lEnd: "function stop(): void { if (yytext) REJECT; yyterminate(); }" },
  { lEnd: "export function yywrap(): number { return 1; }" },
  { l: "%{\nclass Error {}\ntype Source = 1;\nexport const yy: [Error, Source?] = [1];\n%}" },
];

export const grammarPieces: Piece[] = [
  { reduce: "if (yynerrs) YYABORT; else if (YYRECOVERING()) YYACCEPT; else YYERROR;" },
  { reduce: "yyerrok; yyclearin; void yychar; void yylval; void yylloc;" },
  { reduce: "if (yychar === YYEMPTY) YYBACKUP(WORD, 'a');" },
  { reduce: "yyerror('bad');" },
  { reduce: "@$.start = @1.start; @$ = @2; void $2.length;" },
  { reduce: "if (yynerrs) return 1; if (yychar) break; if (yylloc) return;" },
  { reduce: "fail();", yEnd: "function fail(): void { yyerrok; YYABORT; }" },
  { y: "%define parse.error simple" },
  { y: "%define parse.error verbose\n%define parse.lac full" },
  { y: "%define parse.error detailed" },
  {
    y: '%token SIGN _("sign")',
    reduce: "void [YYNNTS, YYNRULES, YYNSTATES, YYMAXUTOK, YYDEBUG, yytname[YYSYMBOL_sum]];",
    yEnd: `const _ = (text: string): string => text, YY_ = _;
export function nameOf(token: yytoken_kind_t): string { return yysymbol_name(YYTRANSLATE(token)); }`,
  },
  {
    y: "%define parse.error custom",
    yEnd: `export function yyreport_syntax_error(context: yypcontext_t): number {
  const expected: yysymbol_kind_t[] = [];
  if (yypcontext_token(context) === YYSYMBOL_YYEMPTY) return yypcontext_location(context).start;
  return yypcontext_expected_tokens(context, expected, YYNTOKENS);
}`,
  },
  { y: "%define parse.recovery repair\n%missing { @$.start } NUM" },
  { y: "%define parse.lac full" },
  { y: "%define parse.trace\n%printer { yyo.write($$); } NUM", reduce: "yydebug = 1;" },
  { y: "%locations\n%initial-action { @$.first_line = 0; }" },
  { y: "%destructor { void $$; } <*>" },
  { y: "%start top sum" },
  { y: "%glr-parser" },
  { y: "%glr-parser", yRules: "sum: NUM %dprec 1 ;" },
  {
    y: "%glr-parser",
    yRules: "sum: sum '*' sum %merge <larger> { $$ = $1 * $3; } ;",
    yEnd: "function larger(a: number, b: number): number { return Math.max(a, b); }",
  },
  { y: "%glr-parser", yRules: "sum: sum %?{ $1 > 0 } '-' sum | sum '-' %?{ $1 < 9 } ;" },
  { y: '%token FROM "from"\n%fallback WORD "from"' },
  { y: '%nterm sum "a sum"' },
  { y: "%token constructor class Error __proto__ my-list" },
  { y: "%define parse.trace\n%define parse.lac full" },
  { y: "%parse-param { names: string[] }", reduce: "names.push('a');" },
  { y: "%code instance { const seen = new Set<number>(); }", reduce: "seen.add(Token.NUM);" },
  { y: "%code requires { let total = 0; }", reduce: "total++;", scan: "total--;" },
  { y: "%{ type Result = 1; export const parse: Result = 1; export interface Location {} %}" },
  { yEnd: "function yyerror(message: string): void { void [message, yylineno, yytext]; }" },
  { yEnd: "export function run(): number { return yyparse() + yynerrs; }" },
];

const all = (pieces: Piece[], key: keyof Piece) =>
  pieces.flatMap((piece) => piece[key] ?? []).join("\n");

export function scannerOf(pieces: Piece[], returned: string) {
  const blocks = pieces.flatMap(({ scan }) => (scan ? `if (yytext > "a") { ${scan} }` : []));
  const rules = `[0-9]+ { ${returned} }\na { ${blocks.join("\n")} }\n${all(pieces, "rules")}`;
  return `${all(pieces, "l")}\n%%\n${rules}\n%%\n${all(pieces, "lEnd")}\n`;
}

export function grammarOf(pieces: Piece[], isUnion: boolean) {
  const blocks = pieces.flatMap(({ reduce }) => (reduce ? `if ($1 > 1) { ${reduce} }` : []));
  const tag = isUnion ? "num" : "number";
  return `${isUnion ? "%union { num: number; text: string }" : ""}
%token <${tag}> NUM
%token WORD
%type <${tag}> top sum
${all(pieces, "y")}
%%
top: sum ;
sum: NUM | sum '+' NUM { $$ = $1 + $3; ${blocks.join("\n")} } | error { $$ = 0; } ;
${all(pieces, "yRules")}
%%
${all(pieces, "yEnd")}
`;
}

export function pairOf(pieces, isUnion = false): Texts {
  const returned = `yylval${isUnion ? ".num" : ""} = Number(yytext); return NUM;`;
  return { grammar: grammarOf(pieces, isUnion), scanner: scannerOf(pieces, returned) };
}

export function mixtures(count: number): Texts[] {
  const random = createRandom(1);
  return Array.from({ length: count }, (_, index) => {
    const some = (pieces) => pieces.filter(() => random.chance(0.3));
    const ofGrammar = some(grammarPieces);
    const [style] = ofGrammar.filter(({ y }) => y?.includes("%define parse.") && !/trace/.test(y));
    const agreeing = ofGrammar.filter(
      (piece) => !/parse\.(error|lac)/.test(piece.y) || piece === style,
    );
    return pairOf([...agreeing, ...some(scannerPieces)], index % 2 === 0);
  });
}

export function withEditor(texts: Texts, index: number): Texts {
  return index % 3 === 0 ? { ...texts, define: { "api.editor": "true" } } : texts;
}
