/* Expressions with lambdas and generic calls. bison and tsbison both read this very file.
   Each value is a digest of its tree, so a wrong reading gives a wrong answer. */

%glr-parser
%expect 2
%expect-rr 1

%token NAME NUMBER LET ARROW

%precedence ARROW
%nonassoc '<' '>'
%left '+'
%left '*'
%precedence '(' '.'

%%

value
  : %empty                          { $$ = 0; }
  | value LET NAME '=' expr ';'     { $$ = ($1 * 3 + $5) % 65521; }
  | value expr ';'                  { $$ = ($1 * 5 + $2) % 65521; }
  ;

expr
  : NUMBER                          { $$ = 1; }
  | NAME                            { $$ = 2; }
  | '(' expr ')'                    { $$ = $2 + 3; }
  | '(' ')' ARROW expr              { $$ = $4 + 4; }
  | '(' names ')' ARROW expr        { $$ = $2 + $5 + 5; }
  | expr arguments                  { $$ = ($1 * 7 + $2) % 65521; }
  | NAME '<' types '>' arguments    { $$ = $3 + $5 + 6; }
  | expr '.' NAME                   { $$ = $1 + 7; }
  | expr '<' expr                   { $$ = ($1 * 11 + $3) % 65521; }
  | expr '>' expr                   { $$ = ($1 * 13 + $3) % 65521; }
  | expr '+' expr                   { $$ = ($1 * 17 + $3) % 65521; }
  | expr '*' expr                   { $$ = ($1 * 19 + $3) % 65521; }
  ;

names: NAME { $$ = 1; } | names ',' NAME { $$ = $1 + 1; } ;

arguments: '(' ')' { $$ = 0; } | '(' operands ')' { $$ = $2; } ;

operands: expr | operands ',' expr { $$ = ($1 * 23 + $3) % 65521; } ;

types: type | types ',' type { $$ = $1 + $3; } ;

type: NAME { $$ = 1; } | NAME '<' types '>' { $$ = $3 + 1; } ;
