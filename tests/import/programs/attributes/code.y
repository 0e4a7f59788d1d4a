%{
#include <stdio.h>
#include <string.h>
struct place { char name[8]; int depth[2]; };
struct quad { char op; struct place left, right; } quads[20], *next = quads;
int yylex(void);
void yyerror(char *s) { puts(s); }
%}
%union { struct { struct place at; char code[200]; } value; char text[8]; int n; }
%token <text> ID
%token NUM
%type <value> e
%left '+'
%%
s: e '\n' { $<n>$ = next - quads; } '!' { printf("%s%d\n", $1.code, $<n>3); }
e: ID       { strcpy($$.at.name, $1); $$.at.depth[0] = 0; $$.code[0] = '\0'; }
 | NUM      { sprintf($$.at.name, "#%d", $<n>1); $$.at.depth[0] = 0; strcpy($$.code, ""); }
 | e '+' e  {
     struct quad made = { '+', $1.at };
     made.right = $3.at;
     *next++ = made;
     made.left.depth[0] = 99;
     sprintf($$.at.name, "t%d", (int)(next - quads));
     $<value.at>$.depth[0]++;
     sprintf($$.code, "%s%s%s = %s + %s\n", $1.code, $3.code, $$.at.name, $1.at.name, $3.at.name);
   }
%%
#include "lex.yy.c"
int main() {
    yyparse();
    for (struct quad *q = quads; q != next; ++q) printf("%c %s %d %s\n", q->op, q->left.name, q->left.depth[0], q->right.name);
    printf("line %d\n", yylineno);
}
