/* The tokens of language.y, as a textbook writes them. */

%x COMMENT

letter  [A-Za-z_]
digit   [0-9]

%%

[ \t\n]+        { /* no token */ }
"//".*          { /* a comment */ }
"/*"            { BEGIN(COMMENT); }
<COMMENT>"*/"   { BEGIN(INITIAL); }
<COMMENT>.|\n   { /* a comment */ }

"auto"     { yylval = yytext; return TYPE_WORD; }
"break"    { return BREAK; }
"case"     { return CASE; }
"char"     { yylval = yytext; return TYPE_WORD; }
"const"    { yylval = yytext; return TYPE_WORD; }
"continue" { return CONTINUE; }
"default"  { return DEFAULT; }
"do"       { return DO; }
"double"   { yylval = yytext; return TYPE_WORD; }
"else"     { return ELSE; }
"enum"     { yylval = yytext; return TAG_WORD; }
"extern"   { yylval = yytext; return TYPE_WORD; }
"float"    { yylval = yytext; return TYPE_WORD; }
"for"      { return FOR; }
"goto"     { return GOTO; }
"if"       { return IF; }
"int"      { yylval = yytext; return TYPE_WORD; }
"long"     { yylval = yytext; return TYPE_WORD; }
"register" { yylval = yytext; return TYPE_WORD; }
"return"   { return RETURN; }
"short"    { yylval = yytext; return TYPE_WORD; }
"signed"   { yylval = yytext; return TYPE_WORD; }
"sizeof"   { return SIZEOF; }
"static"   { yylval = yytext; return TYPE_WORD; }
"struct"   { yylval = yytext; return TAG_WORD; }
"switch"   { return SWITCH; }
"typedef"  { yylval = yytext; return TYPE_WORD; }
"union"    { yylval = yytext; return TAG_WORD; }
"unsigned" { yylval = yytext; return TYPE_WORD; }
"void"     { yylval = yytext; return TYPE_WORD; }
"volatile" { yylval = yytext; return TYPE_WORD; }
"while"    { return WHILE; }

{letter}({letter}|{digit})*  { yylval = yytext; return NAME; }
{digit}+("."{digit}+)?       { yylval = parseFloat(yytext); return NUMBER; }
\"([^"\\\n]|\\.)*\"          { yylval = yytext; return STRING; }

"->"  { return ARROW; }
"++"  { return INCREMENT; }
"+="  { return ADD_TO; }
"-="  { return TAKE_FROM; }
"=="  { return EQ; }
"!="  { return NE; }
"<="  { return LE; }
">="  { return GE; }
"&&"  { return AND; }
"||"  { return OR; }
.     { return yytext[0]; }
