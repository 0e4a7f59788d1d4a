%lex
%options ranges
%%
[ \t\n]+                               /* skip */
"//".*                                 /* skip */
"/*"[^*]*\*+(?:[^*/][^*]*\*+)*"/"      /* skip */
[A-Za-z_][A-Za-z0-9_]*                 return kindOf(yytext);
[0-9]+(?:\.[0-9]+)?                    return "NUMBER";
\"(?:[^"\\\n]|\\.)*\"                  return "STRING";
"->"|"."                               return "SELECT";
"=="|"!="                              return "EQUALITY";
[-+]?"="                               return yytext === "=" ? "=" : "UPDATE";
[<>]"="?                               return "RELATION";
"++"|"&&"|"||"|.                       return yytext;
<<EOF>>                                return "EOF";
/lex

%nonassoc THEN
%nonassoc else
%right "=" UPDATE
%left "||"
%left "&&"
%left EQUALITY
%left RELATION
%left "+" "-"
%left "*" "/" "%"
%right PREFIX
%left "(" "[" SELECT

%%

document: program EOF { return $1; } ;

program: { $$ = []; } | program definition { $1.push($2); } ;

definition: specifiers NAME "(" parameters ")" block
  { $$ = { type: "Function", specifiers: $1, name: $2, parameters: $4, body: $6, loc: @$ }; } ;

specifiers: specifier { $$ = [$1]; } | specifiers specifier { $1.push($2); } ;
specifier: TYPE_WORD | TAG_WORD NAME { $$ = $1 + " " + $2; } ;

parameters: { $$ = []; } | parameter_list ;
parameter_list: parameter { $$ = [$1]; } | parameter_list "," parameter { $1.push($3); } ;
parameter: specifiers NAME { $$ = { type: "Parameter", specifiers: $1, name: $2, loc: @$ }; } ;

block: "{" statements "}" { $$ = { type: "Block", body: $2, loc: @$ }; } ;
statements: { $$ = []; } | statements statement { $1.push($2); } ;

statement
  : block
  | expr ";" { $$ = { type: "Effect", value: $1, loc: @$ }; }
  | return expr ";" { $$ = { type: "Return", value: $2, loc: @$ }; }
  | case expr ":" { $$ = { type: "Case", value: $2, loc: @$ }; }
  | default ":" { $$ = { type: "Default", loc: @$ }; }
  | break ";" { $$ = { type: "Break", loc: @$ }; }
  | continue ";" { $$ = { type: "Continue", loc: @$ }; }
  | goto NAME ";" { $$ = { type: "Goto", name: $2, loc: @$ }; }
  | specifiers NAME ";" { $$ = { type: "Variable", specifiers: $1, name: $2, value: null, loc: @$ }; }
  | specifiers NAME "=" expr ";" { $$ = { type: "Variable", specifiers: $1, name: $2, value: $4, loc: @$ }; }
  | if "(" expr ")" statement %prec THEN { $$ = { type: "If", test: $3, body: $5, otherwise: null, loc: @$ }; }
  | if "(" expr ")" statement else statement { $$ = { type: "If", test: $3, body: $5, otherwise: $7, loc: @$ }; }
  | while "(" expr ")" statement { $$ = { type: "While", test: $3, body: $5, loc: @$ }; }
  | switch "(" expr ")" statement { $$ = { type: "Switch", test: $3, body: $5, loc: @$ }; }
  | do statement while "(" expr ")" ";" { $$ = { type: "Do", body: $2, test: $5, loc: @$ }; }
  | for "(" expr ";" expr ";" expr ")" statement { $$ = { type: "For", first: $3, test: $5, step: $7, body: $9, loc: @$ }; }
  ;

expr
  : NAME { $$ = { type: "Name", name: $1, loc: @$ }; }
  | NUMBER { $$ = { type: "Number", value: Number($1), loc: @$ }; }
  | STRING { $$ = { type: "String", text: $1, loc: @$ }; }
  | "(" expr ")" { $$ = { type: "Group", inner: $2, loc: @$ }; }
  | expr "(" values ")" { $$ = { type: "Call", callee: $1, values: $3, loc: @$ }; }
  | expr "[" expr "]" { $$ = { type: "Index", object: $1, index: $3, loc: @$ }; }
  | expr SELECT NAME { $$ = { type: "Member", operator: $2, object: $1, name: $3, loc: @$ }; }
  | prefix expr %prec PREFIX { $$ = { type: "Unary", operator: $1, operand: $2, loc: @$ }; }
  | expr "*" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "/" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "%" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "+" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "-" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr RELATION expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr EQUALITY expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "&&" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "||" expr { $$ = { type: "Binary", operator: $2, left: $1, right: $3, loc: @$ }; }
  | expr "=" expr { $$ = { type: "Assign", operator: $2, target: $1, value: $3, loc: @$ }; }
  | expr UPDATE expr { $$ = { type: "Assign", operator: $2, target: $1, value: $3, loc: @$ }; }
  ;

prefix: "-" | "!" | "*" | "&" | "++" | sizeof ;

values: { $$ = []; } | value_list ;
value_list: expr { $$ = [$1]; } | value_list "," expr { $1.push($3); } ;
