/* Counts the ways to bracket a sum, modulo a prime. */

%glr-parser
%expect 1
%token NAME NUMBER LET ARROW
%type <number> sum

%code {
  const add = (one: number, other: number): number => (one + other) % 32749;
}

%%

sum
  : NUMBER                    { $$ = 1; }
  | sum '+' sum %merge <add>  { $$ = ($1 * $3) % 32749; }
  ;
