/* With no scanner, the input is token names.
   Take out the two "//", and the conflicts go. */

%token id

// %left '+'
// %left '*'

%%

E : E '+' E
  | E '*' E
  | '(' E ')'
  | id
  ;
