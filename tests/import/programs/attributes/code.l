%option noyywrap yylineno
%%
[a-z]{1,4}  strcpy(yylval.text, yytext); return ID;
[0-9]       { yylval.n = *yytext - '0'; return NUM; }
\n          { yylineno++; return *yytext; }
[+!]        return yytext[0];
