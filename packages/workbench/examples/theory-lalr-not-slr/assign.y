/* LALR(1), but not SLR(1). Classes, under Theory, says why. */

%token id

%%

S : L '=' R
  | R
  ;
L : '*' R
  | id
  ;
R : L
  ;
