/* A grammar with no scanner: type its input as token names.
   Take out the comment marks below, and its conflicts go. */

%token id

// %left '+'
// %left '*'

%%

E : E '+' E
  | E '*' E
  | '(' E ')'
  | id
  ;
