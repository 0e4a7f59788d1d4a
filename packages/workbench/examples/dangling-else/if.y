/* Which "if" does an "else" belong to?
   The grammar does not say: see Conflicts. */

%token IF "if" THEN "then" ELSE "else"
%token <string> NAME
%type <string> statement

%%

statement
  : NAME
  | "if" NAME "then" statement
      { $$ = `(if ${$2} ${$4})`; }
  | "if" NAME "then" statement "else" statement
      { $$ = `(if ${$2} ${$4} ${$6})`; }
  ;
