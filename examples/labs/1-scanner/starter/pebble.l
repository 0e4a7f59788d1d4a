/* Pebble's scanner. The names of the tokens come from pebble.y. */

DIGIT  [0-9]

%%

[ \t\n]+  ;

  /* TODO: comments. */

let       return LET;
  /* TODO: the other keywords. */

[a-z]+    return NAME;  /* TODO: this is not yet every name. */

{DIGIT}+  { yylval = Number(yytext); return NUMBER; }
  /* TODO: hexadecimal numbers. */

"=="      return EQ;
[+=;]     return yytext;
  /* TODO: the other operators and signs. */

.         yyerror(`stray character ${yytext}`);
