/* The calculator's tokens. Their names come from calc.y. */

DIGITS  [0-9]+

%%

{DIGITS}("."{DIGITS})?  { yylval = Number(yytext); return NUMBER; }
[A-Za-z_][A-Za-z0-9_]*  return NAME;
\n                      return EOL;
[ \t]+|"#".*            ;
.                       return yytext;
