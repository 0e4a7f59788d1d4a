%{
#include <stdarg.h>
#include <stdio.h>
#include "tree.h"
int yylex(void);
void yyerror(const char *format, ...);
extern int yylineno;
%}
%union { double number; char *name; struct node *tree; }
%token <number> NUMBER
%token <name> ID
%type <tree> expr
%left '+' '-'
%left '*' '/'
%%
lines: | lines line;
line: expr '\n'         { static int count; printf("#%d = %g\n", ++count, evaluate($1)); }
    | ID '=' expr '\n'  { lookup($1)->value = evaluate($3); if ($1[0] == '_') yyerror("%s is %.1f", $1, evaluate($3)); }
    | error '\n'        { yyerrok; }
    ;
expr: NUMBER            { $$ = leaf($1); }
    | ID                { $$ = named(NAME, $1, NULL); }
    | ID '(' expr ')'   { $$ = named(CALL, $1, $3); }
    | expr '+' expr     { $$ = branch(ADD, $1, $3); }
    | expr '-' expr     { $$ = branch(SUBTRACT, $1, $3); }
    | expr '*' expr     { $$ = branch(MULTIPLY, $1, $3); }
    | expr '/' expr     { $$ = branch(DIVIDE, $1, $3); }
    ;
%%
void yyerror(const char *format, ...) {
    va_list rest;
    va_start(rest, format);
    fprintf(stderr, "%d: ", yylineno);
    vfprintf(stderr, format, rest);
    va_end(rest);
    fputc('\n', stderr);
}

int main(void) { int status = yyparse(); dump(); return status + 2; }
