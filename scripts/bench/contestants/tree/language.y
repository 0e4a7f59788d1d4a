/* The C-like language, into a tree in which every node has its location. */

%code requires {
  export interface Node {
    type: string;
    loc: Location;
    [field: string]: unknown;
  }
}

%locations
%token <string> NAME STRING TYPE_WORD TAG_WORD
%token <number> NUMBER
%token BREAK CASE CONTINUE DEFAULT DO ELSE FOR GOTO IF RETURN SIZEOF SWITCH WHILE
%token ARROW "->" INCREMENT "++" ADD_TO "+=" TAKE_FROM "-="
%token EQ "==" NE "!=" LE "<=" GE ">=" AND "&&" OR "||"

%type <Node[]> program parameters parameter_list statements values value_list
%type <Node> function parameter block statement expr
%type <string[]> specifiers
%type <string> specifier

%precedence THEN
%precedence ELSE
%right '=' "+=" "-="
%left "||"
%left "&&"
%left "==" "!="
%left '<' '>' "<=" ">="
%left '+' '-'
%left '*' '/' '%'
%precedence PREFIX
%precedence '(' '[' '.' "->"

%%

program
  : %empty            { $$ = []; }
  | program function  { $1.push($2); $$ = $1; }
  ;

function
  : specifiers NAME '(' parameters ')' block
    { $$ = { type: "Function", specifiers: $1, name: $2, parameters: $4, body: $6, loc: @$ }; }
  ;

specifiers
  : specifier             { $$ = [$1]; }
  | specifiers specifier  { $1.push($2); $$ = $1; }
  ;

specifier
  : TYPE_WORD
  | TAG_WORD NAME  { $$ = $1 + " " + $2; }
  ;

parameters
  : %empty  { $$ = []; }
  | parameter_list
  ;

parameter_list
  : parameter                     { $$ = [$1]; }
  | parameter_list ',' parameter  { $1.push($3); $$ = $1; }
  ;

parameter: specifiers NAME  { $$ = { type: "Parameter", specifiers: $1, name: $2, loc: @$ }; } ;

block: '{' statements '}'  { $$ = { type: "Block", body: $2, loc: @$ }; } ;

statements
  : %empty                { $$ = []; }
  | statements statement  { $1.push($2); $$ = $1; }
  ;

statement
  : block
  | expr ';'         { $$ = { type: "Effect", value: $1, loc: @$ }; }
  | RETURN expr ';'  { $$ = { type: "Return", value: $2, loc: @$ }; }
  | CASE expr ':'    { $$ = { type: "Case", value: $2, loc: @$ }; }
  | DEFAULT ':'      { $$ = { type: "Default", loc: @$ }; }
  | BREAK ';'        { $$ = { type: "Break", loc: @$ }; }
  | CONTINUE ';'     { $$ = { type: "Continue", loc: @$ }; }
  | GOTO NAME ';'    { $$ = { type: "Goto", name: $2, loc: @$ }; }
  | specifiers NAME ';'
    { $$ = { type: "Variable", specifiers: $1, name: $2, value: null, loc: @$ }; }
  | specifiers NAME '=' expr ';'
    { $$ = { type: "Variable", specifiers: $1, name: $2, value: $4, loc: @$ }; }
  | IF '(' expr ')' statement %prec THEN
    { $$ = { type: "If", test: $3, body: $5, otherwise: null, loc: @$ }; }
  | IF '(' expr ')' statement ELSE statement
    { $$ = { type: "If", test: $3, body: $5, otherwise: $7, loc: @$ }; }
  | WHILE '(' expr ')' statement         { $$ = { type: "While", test: $3, body: $5, loc: @$ }; }
  | SWITCH '(' expr ')' statement        { $$ = { type: "Switch", test: $3, body: $5, loc: @$ }; }
  | DO statement WHILE '(' expr ')' ';'  { $$ = { type: "Do", body: $2, test: $5, loc: @$ }; }
  | FOR '(' expr ';' expr ';' expr ')' statement
    { $$ = { type: "For", first: $3, test: $5, step: $7, body: $9, loc: @$ }; }
  ;

expr
  : NAME                 { $$ = { type: "Name", name: $1, loc: @$ }; }
  | NUMBER               { $$ = { type: "Number", value: $1, loc: @$ }; }
  | STRING               { $$ = { type: "String", text: $1, loc: @$ }; }
  | '(' expr ')'         { $$ = { type: "Group", inner: $2, loc: @$ }; }
  | expr '(' values ')'  { $$ = { type: "Call", callee: $1, values: $3, loc: @$ }; }
  | expr '[' expr ']'    { $$ = { type: "Index", object: $1, index: $3, loc: @$ }; }
  | expr '.' NAME        { $$ = { type: "Member", operator: ".", object: $1, name: $3, loc: @$ }; }
  | expr "->" NAME       { $$ = { type: "Member", operator: "->", object: $1, name: $3, loc: @$ }; }
  | '-' expr %prec PREFIX     { $$ = { type: "Unary", operator: "-", operand: $2, loc: @$ }; }
  | '!' expr %prec PREFIX     { $$ = { type: "Unary", operator: "!", operand: $2, loc: @$ }; }
  | '*' expr %prec PREFIX     { $$ = { type: "Unary", operator: "*", operand: $2, loc: @$ }; }
  | '&' expr %prec PREFIX     { $$ = { type: "Unary", operator: "&", operand: $2, loc: @$ }; }
  | "++" expr %prec PREFIX    { $$ = { type: "Unary", operator: "++", operand: $2, loc: @$ }; }
  | SIZEOF expr %prec PREFIX  { $$ = { type: "Unary", operator: "sizeof", operand: $2, loc: @$ }; }
  | expr '*' expr   { $$ = { type: "Binary", operator: "*", left: $1, right: $3, loc: @$ }; }
  | expr '/' expr   { $$ = { type: "Binary", operator: "/", left: $1, right: $3, loc: @$ }; }
  | expr '%' expr   { $$ = { type: "Binary", operator: "%", left: $1, right: $3, loc: @$ }; }
  | expr '+' expr   { $$ = { type: "Binary", operator: "+", left: $1, right: $3, loc: @$ }; }
  | expr '-' expr   { $$ = { type: "Binary", operator: "-", left: $1, right: $3, loc: @$ }; }
  | expr '<' expr   { $$ = { type: "Binary", operator: "<", left: $1, right: $3, loc: @$ }; }
  | expr '>' expr   { $$ = { type: "Binary", operator: ">", left: $1, right: $3, loc: @$ }; }
  | expr "<=" expr  { $$ = { type: "Binary", operator: "<=", left: $1, right: $3, loc: @$ }; }
  | expr ">=" expr  { $$ = { type: "Binary", operator: ">=", left: $1, right: $3, loc: @$ }; }
  | expr "==" expr  { $$ = { type: "Binary", operator: "==", left: $1, right: $3, loc: @$ }; }
  | expr "!=" expr  { $$ = { type: "Binary", operator: "!=", left: $1, right: $3, loc: @$ }; }
  | expr "&&" expr  { $$ = { type: "Binary", operator: "&&", left: $1, right: $3, loc: @$ }; }
  | expr "||" expr  { $$ = { type: "Binary", operator: "||", left: $1, right: $3, loc: @$ }; }
  | expr '=' expr   { $$ = { type: "Assign", operator: "=", target: $1, value: $3, loc: @$ }; }
  | expr "+=" expr  { $$ = { type: "Assign", operator: "+=", target: $1, value: $3, loc: @$ }; }
  | expr "-=" expr  { $$ = { type: "Assign", operator: "-=", target: $1, value: $3, loc: @$ }; }
  ;

values
  : %empty  { $$ = []; }
  | value_list
  ;

value_list
  : expr                 { $$ = [$1]; }
  | value_list ',' expr  { $1.push($3); $$ = $1; }
  ;
