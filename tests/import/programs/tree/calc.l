%option noyywrap yylineno
%{
#include <string.h>
#include "y.tab.h"
%}
%%
[0-9.]+   { yylval.number = atof(yytext); return NUMBER; }
[a-z_]+   { yylval.name = strdup(yytext); return ID; }
" "       ;
\n        return '\n';
.         return *yytext;
