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

  /** Replace each call with the node that its rule builds, then remove this function. */
  function todo(what: string): never {
    throw new Error(`TODO: build the node for ${what}`);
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
  /* TODO: recover at the next ';'. */
  ;

item
  : "let" name '=' expr ';'  { $$ = { kind: "let", name: $name, value: $expr }; }
  | statement
  ;

statement
  : name '=' expr ';'    { $$ = todo("assign"); }
  | "print" expr ';'     { $$ = { kind: "print", value: $expr }; }
  | '{' items '}'        { $$ = todo("block"); }
  /* TODO: recover at the block's '}'. */
  | "if" '(' expr ')' statement %prec NO_ELSE
    { $$ = todo("if"); }
  | "if" '(' expr ')' statement "else" statement
    { $$ = todo("if"); }
  | "while" '(' expr ')' statement
    { $$ = todo("while"); }
  ;

name: NAME  { $$ = { kind: "name", text: $1, location: @1 }; } ;

expr
  : NUMBER                { $$ = { kind: "number", value: $1 }; }
  | name                  { $$ = $1; }
  | '(' expr ')'          { $$ = $2; }
  | '-' expr %prec UNARY  { $$ = todo("unary"); }
  | '!' expr %prec UNARY  { $$ = todo("unary"); }
  | expr '*' expr         { $$ = todo("*"); }
  | expr '/' expr         { $$ = todo("/"); }
  | expr '%' expr         { $$ = todo("%"); }
  | expr '+' expr         { $$ = binary($1, "+", $3); }
  | expr '-' expr         { $$ = todo("-"); }
  | expr "==" expr        { $$ = todo("=="); }
  | expr "!=" expr        { $$ = todo("!="); }
  | expr '<' expr         { $$ = todo("<"); }
  | expr "<=" expr        { $$ = todo("<="); }
  | expr '>' expr         { $$ = todo(">"); }
  | expr ">=" expr        { $$ = todo(">="); }
  | expr "&&" expr        { $$ = todo("&&"); }
  | expr "||" expr        { $$ = todo("||"); }
  ;

%%

export function main([file = "-"]: string[]): number {
  return drive(file, tryParse(yyopen(file)));
}
