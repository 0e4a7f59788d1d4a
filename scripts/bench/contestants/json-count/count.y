/* Counts the values in JSON. bison and tsbison both read this very file. */

%token STRING NUMBER LITERAL

%%

value
  : STRING            { $$ = 1; }
  | NUMBER            { $$ = 1; }
  | LITERAL           { $$ = 1; }
  | '{' '}'           { $$ = 1; }
  | '{' members '}'   { $$ = $2 + 1; }
  | '[' ']'           { $$ = 1; }
  | '[' elements ']'  { $$ = $2 + 1; }
  ;

members
  : STRING ':' value              { $$ = $3; }
  | members ',' STRING ':' value  { $$ = $1 + $5; }
  ;

elements
  : value
  | elements ',' value  { $$ = $1 + $3; }
  ;
