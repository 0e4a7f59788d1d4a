/* Expressions with no left recursion. See LL(1), under Theory. */

%token id

%%

E  : T Ep
   ;
Ep : '+' T Ep
   | %empty
   ;
T  : F Tp
   ;
Tp : '*' F Tp
   | %empty
   ;
F  : '(' E ')'
   | id
   ;
