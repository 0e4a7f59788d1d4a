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
  | expr EOL           { console.log($expr); }
  | NAME '=' expr EOL  { variables.set($NAME, $expr); }
  | error EOL          { yyerrok; }  /* Skip a bad line and go on. */
  ;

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
