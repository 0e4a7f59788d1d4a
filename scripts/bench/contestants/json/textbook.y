/* JSON into values, as a textbook writes it: no types, and no thought for speed or for escapes. */

%token STRING NUMBER TRUE FALSE NULL

%%

value
  : STRING            { $$ = $1.slice(1, -1); }
  | NUMBER            { $$ = Number($1); }
  | TRUE              { $$ = true; }
  | FALSE             { $$ = false; }
  | NULL              { $$ = null; }
  | '{' '}'           { $$ = {}; }
  | '{' members '}'   { $$ = $2; }
  | '[' ']'           { $$ = []; }
  | '[' elements ']'  { $$ = $2; }
  ;

members
  : STRING ':' value              { $$ = {}; $$[$1.slice(1, -1)] = $3; }
  | members ',' STRING ':' value  { $1[$3.slice(1, -1)] = $5; $$ = $1; }
  ;

elements
  : value               { $$ = [$1]; }
  | elements ',' value  { $1.push($3); $$ = $1; }
  ;
