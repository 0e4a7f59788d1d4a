/* Pebble's grammar. It prints each statement with parentheses that show how it was grouped. */

%token <number> NUMBER "number"
%token <string> NAME "name"
%token LET "let" PRINT "print" IF "if" ELSE "else" WHILE "while"
%token EQ "==" NE "!=" LE "<=" GE ">=" AND "&&" OR "||"
%type <string> items item statement expr

/* TODO: precedence. */

%%

program
  : %empty
  | program item  { console.log($item); }
  ;

item
  : "let" NAME '=' expr ';'  { $$ = `(let ${$NAME} ${$expr})`; }
  | statement
  ;

statement
  : NAME '=' expr ';'  { $$ = `(= ${$NAME} ${$expr})`; }
  | "print" expr ';'   { $$ = `(print ${$expr})`; }
  | '{' items '}'      { $$ = `(block${$items})`; }
  | "if" '(' expr ')' statement                   { $$ = `(if ${$3} ${$5})`; }
  | "if" '(' expr ')' statement "else" statement  { $$ = `(if ${$3} ${$5} ${$7})`; }
  /* TODO: while. */
  ;

items
  : %empty      { $$ = ""; }
  | item        { $$ = ` ${$1}`; }
  | items item  { $$ = `${$1} ${$2}`; }
  ;

expr
  : NUMBER                { $$ = String($1); }
  | NAME
  | '(' expr ')'          { $$ = $2; }
  | '-' expr              { $$ = `(- ${$2})`; }
  | expr '*' expr         { $$ = `(* ${$1} ${$3})`; }
  | expr '+' expr         { $$ = `(+ ${$1} ${$3})`; }
  | expr '-' expr         { $$ = `(- ${$1} ${$3})`; }
  | expr '<' expr         { $$ = `(< ${$1} ${$3})`; }
  /* TODO: the other operators. */
  ;
