/* JSON's tokens, as a textbook writes them. flex and tsbison both read this very file. */

%option noyywrap never-interactive nounput noinput

%%

[ \t\r\n]+                              { /* no token */ }
"true"|"false"|"null"                   { return LITERAL; }
-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?   { return NUMBER; }
\"([^"\\]|\\.)*\"                       { return STRING; }
.|\n                                    { return yytext[0]; }
