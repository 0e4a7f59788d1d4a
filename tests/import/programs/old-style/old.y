%{
#include <ctype.h>
#include <stdio.h>
#define YYSTYPE long
base = 10;
int yydebug = 1;
YYSTYPE registers['z' - 'a' + 1];
%}
%token DIGIT LETTER
%left '|'
%left '+' '-'
%left '*' '%'
%%
list: | list stat '\n' | list error '\n' { yyerrok; };
stat: expr { printf("%ld %d\n", $1, twice((int)$1)); } | LETTER '=' expr { registers[$1] = $3; };
expr: expr '+' expr { $$ = $1 + $3; } | expr '-' expr { $$ = $1 - $3; } | expr '*' expr { $$ = $1 * $3; }
    | expr '%' expr { if ($3 == 0) { yyerror("zero"); YYERROR; } $$ = $1 % $3; }
    | expr '|' expr { $$ = $1 | $3; } | LETTER { $$ = registers[$1]; } | number;
number: DIGIT { base = $1 == 0 ? 8 : 10; } | number DIGIT { $$ = base * $1 + $2; };
%%
yylex() {
    register c;
    while ((c = getchar()) == ' ');
    if (islower(c)) { yylval = c - 'a'; return LETTER; }
    if (isdigit(c)) { yylval = c - '0'; return DIGIT; }
    return c;
}

twice(n) { return n * 2; }

yyerror(s)
char *s;
{
    fprintf(stderr, "%s after %ld\n", s, yylval);
}

main() { return yyparse(); }
