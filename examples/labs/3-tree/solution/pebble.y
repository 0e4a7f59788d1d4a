/* Pebble's grammar. It builds the tree of tree.ts. */

%code requires {
  import type { Expr, Name, Statement } from "./tree.ts";
}

%code {
  import { drive } from "./driver.ts";
  import type { Operator } from "./tree.ts";

  function binary(left: Expr, operator: Operator, right: Expr): Expr {
    return { kind: "binary", operator, left, right };
  }
}

%token <number> NUMBER "number"
%token <string> NAME "name"
%token LET "let" PRINT "print" IF "if" ELSE "else" WHILE "while"
%token EQ "==" NE "!=" LE "<=" GE ">=" AND "&&" OR "||"
%type <Statement[]> items
%type <Statement> item statement
%type <Expr> expr
%type <Name> name

%precedence NO_ELSE
%precedence "else"

%left "||"
%left "&&"
%nonassoc "==" "!=" '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%%

items
  : %empty           { $$ = []; }
  | items item       { $1.push($2); $$ = $1; }
  | items error ';'  { yyerrok; $$ = $1; }
  ;

item
  : "let" name '=' expr ';'  { $$ = { kind: "let", name: $name, value: $expr }; }
  | statement
  ;

statement
  : name '=' expr ';'    { $$ = { kind: "assign", name: $name, value: $expr }; }
  | "print" expr ';'     { $$ = { kind: "print", value: $expr }; }
  | '{' items '}'        { $$ = { kind: "block", body: $items }; }
  | '{' items error '}'  { yyerrok; $$ = { kind: "block", body: $items }; }
  | "if" '(' expr ')' statement %prec NO_ELSE
    { $$ = { kind: "if", test: $3, body: $5 }; }
  | "if" '(' expr ')' statement "else" statement
    { $$ = { kind: "if", test: $3, body: $5, otherwise: $7 }; }
  | "while" '(' expr ')' statement
    { $$ = { kind: "while", test: $3, body: $5 }; }
  ;

name: NAME  { $$ = { kind: "name", text: $1, location: @1 }; } ;

expr
  : NUMBER                { $$ = { kind: "number", value: $1 }; }
  | name                  { $$ = $1; }
  | '(' expr ')'          { $$ = $2; }
  | '-' expr %prec UNARY  { $$ = { kind: "unary", operator: "-", operand: $2 }; }
  | '!' expr %prec UNARY  { $$ = { kind: "unary", operator: "!", operand: $2 }; }
  | expr '*' expr         { $$ = binary($1, "*", $3); }
  | expr '/' expr         { $$ = binary($1, "/", $3); }
  | expr '%' expr         { $$ = binary($1, "%", $3); }
  | expr '+' expr         { $$ = binary($1, "+", $3); }
  | expr '-' expr         { $$ = binary($1, "-", $3); }
  | expr "==" expr        { $$ = binary($1, "==", $3); }
  | expr "!=" expr        { $$ = binary($1, "!=", $3); }
  | expr '<' expr         { $$ = binary($1, "<", $3); }
  | expr "<=" expr        { $$ = binary($1, "<=", $3); }
  | expr '>' expr         { $$ = binary($1, ">", $3); }
  | expr ">=" expr        { $$ = binary($1, ">=", $3); }
  | expr "&&" expr        { $$ = binary($1, "&&", $3); }
  | expr "||" expr        { $$ = binary($1, "||", $3); }
  ;

%%

export function main([file = "-"]: string[]): number {
  return drive(file, tryParse(yyopen(file)));
}
