/* A calculator with variables: one expression or assignment a line. */

%code instance {
  const variables = new Map([["pi", Math.PI]]);
}

%token <number> NUMBER "number"
%token <string> NAME "name"
%token EOL "end of line"
%type <number> expr

/* From the loosest to the tightest. */
%left '+' '-'
%left '*' '/'
%precedence NEGATE
%right '^'

%%

input
  : %empty
  | input line
  ;

line
  : EOL
  | expr end           { console.log($expr); }
  | NAME '=' expr end  { variables.set($NAME, $expr); }
  | error end          { yyerrok; }  /* Skip a bad line and go on. */
  ;

end: EOL | YYEOF;  /* The last line may lack its newline. */

expr
  : NUMBER
  | NAME {
      const value = variables.get($NAME);
      if (value === undefined) {
        yyerror(`${$NAME} has no value`);
        YYERROR;
      }
      $$ = value;
    }
  | expr '+' expr          { $$ = $1 + $3; }
  | expr '-' expr          { $$ = $1 - $3; }
  | expr '*' expr          { $$ = $1 * $3; }
  | expr '/' expr          { $$ = $1 / $3; }
  | expr '^' expr          { $$ = $1 ** $3; }
  | '-' expr %prec NEGATE  { $$ = -$2; }
  | '(' expr ')'           { $$ = $2; }
  ;
