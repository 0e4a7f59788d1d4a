/* LALR merges three pairs of its ten LR(1) states. See LR items, under Theory. */

%%

S : C C
  ;
C : 'c' C
  | 'd'
  ;
