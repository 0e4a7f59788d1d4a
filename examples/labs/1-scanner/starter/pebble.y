/* Given. It declares Pebble's tokens, takes them in any order, and prints each. */

%token <number> NUMBER "number"
%token <string> NAME "name"
%token LET "let" PRINT "print" IF "if" ELSE "else" WHILE "while"
%token EQ "==" NE "!=" LE "<=" GE ">=" AND "&&" OR "||"
%token <string> '+' '-' '*' '/' '%' '<' '>' '!' '=' '(' ')' '{' '}' ';'
%type <string> token sign

%%

tokens
  : %empty
  | tokens token  { console.log(`${@token.first_line}:${@token.first_column} ${$token}`); }
  ;

token
  : NUMBER  { $$ = `NUMBER ${$1}`; }
  | NAME    { $$ = `NAME ${$1}`; }
  | LET     { $$ = "LET"; }
  | PRINT   { $$ = "PRINT"; }
  | IF      { $$ = "IF"; }
  | ELSE    { $$ = "ELSE"; }
  | WHILE   { $$ = "WHILE"; }
  | EQ      { $$ = "EQ"; }
  | NE      { $$ = "NE"; }
  | LE      { $$ = "LE"; }
  | GE      { $$ = "GE"; }
  | AND     { $$ = "AND"; }
  | OR      { $$ = "OR"; }
  | sign    { $$ = `'${$1}'`; }
  ;

sign: '+' | '-' | '*' | '/' | '%' | '<' | '>' | '!' | '=' | '(' | ')' | '{' | '}' | ';' ;
