/* JSON's tokens, as a textbook writes them. Each carries its text. */

%%

[ \t\r\n]+                              { /* no token */ }
"true"                                  { return TRUE; }
"false"                                 { return FALSE; }
"null"                                  { return NULL; }
-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?   { return NUMBER; }
\"([^"\\]|\\.)*\"                       { return STRING; }
.|\n                                    { return yytext[0]; }
