/* The C of lab programs: C11 with the implicit int of C89, and a start symbol for each kind of piece. */

%code requires {
import type { Context } from "../src/c/syntax/context.ts";
import type * as C from "../src/c/syntax/tree.ts";
}
%param { c: Context }
%locations
%start externals items members type_name expression

%token <string> IDENTIFIER "name" TYPEDEF_NAME "type name" BASIC_TYPE "type" MODIFIER "qualifier"
%token <string> INTEGER "integer" FLOATING "number" CHARACTER "character" STRING "string"
%token <string> COMPOUND_ASSIGNMENT "compound assignment"
%token BREAK "break" CASE "case" CONTINUE "continue" DEFAULT "default" DO "do" ELSE "else"
%token ENUM "enum" FOR "for" GOTO "goto" IF "if" RETURN "return" SIZEOF "sizeof" STRUCT "struct"
%token SWITCH "switch" UNION "union" WHILE "while" VA_ARG "va_arg" BEGIN_CONDITION "BEGIN"
%token CONSTANT "#define" MACRO "macro" INCLUDE "#include"
%token ELLIPSIS "..." ARROW "->" INCREMENT "++" DECREMENT "--" SHIFT_LEFT "<<" SHIFT_RIGHT ">>"
%token LESS_EQUAL "<=" GREATER_EQUAL ">=" EQUAL "==" NOT_EQUAL "!=" AND "&&" OR "||"

%type <C.External[]> externals <C.External> external <C.Declaration[]> members old_parameters
%type <{ specifiers: C.Specifier[]; declarator: C.Declarator; heading: C.Declared["at"] }> heading
%type <C.Declaration> declaration initialized declared global global_declared member
%type <C.Specifier[]> leading specifiers modifiers named_type keyword_type
%type <C.Specifier> modifier type_specifier <boolean> struct_or_union <string | undefined> tag
%type <C.Declared> field <C.Enumerator[]> enumerators <C.Enumerator> enumerator
%type <C.Declarator> declarator parameter_declarator nested_parameter abstract optional_abstract
%type <C.Derivation[]> suffixes <C.Derivation> pointer suffix
%type <C.TypeName[]> parameters <C.TypeName> parameter type_name
%type <C.Name[]> identifiers <C.Name> name identifier typedef_name
%type <C.Initializer> initializer <C.InitializerList> list
%type <C.InitializerItem[]> elements <C.InitializerItem> element
%type <C.Statement> statement <C.Block> block <C.BlockItem[]> items <C.BlockItem> item for_start
%type <C.Expression> expression assignment conditional binary cast unary postfix primary condition
%type <C.Expression | undefined> optional_expression <C.Expression[]> operands
%type <string[]> strings <string> assignment_operator prefix_operator

/* An else joins the nearest if, and a type's name after `static` is the type. */
%precedence SHORTER
%precedence "else" TYPEDEF_NAME
%left "||"
%left "&&"
%left '|'
%left '^'
%left '&'
%left "==" "!="
%left '<' '>' "<=" ">="
%left "<<" ">>"
%left '+' '-'
%left '*' '/' '%'
%expect 0
%%

externals: %empty { $$ = []; } | externals external { $1.push($2); }

external: global ';' { $$ = { ...$1, at: c.at($1.at, @2) }; }
        | leading ';' { $$ = { kind: "declaration", specifiers: $1, items: [], at: c.at($1[0]?.at ?? @2, @2) }; }
        | heading old_parameters block {
            c.close();
            $$ = { kind: "function", ...$1, oldParameters: $2, body: $3, at: c.at($1.specifiers[0]?.at ?? $1.heading, @3) };
          }
        | "#define" name '=' conditional ';' { $$ = { kind: "constant", name: $2, value: $4, at: c.at(@$) }; }
        | MACRO name block                   { $$ = { kind: "macro", name: $2, body: $3, at: c.at(@$) }; }
        | "#include" INTEGER ';'             { $$ = { kind: "include", file: Number($2), at: c.at(@$) }; }

/* Outside a function, a declaration needs no type. */
leading: %empty %prec SHORTER { $$ = []; } | specifiers

heading: leading declarator { c.declare($2); c.open($2); $$ = { specifiers: $1, declarator: $2, heading: c.at(@2) }; }
old_parameters: %empty { $$ = []; } | old_parameters initialized ';' { $1.push({ ...$2, at: c.at(@2, @3) }); }

global: global_declared | global_declared '=' initializer { $1.items.at(-1)!.initializer = $3; }
global_declared: leading declarator     { $$ = declare(c, $1, $2, c.at(@2)); }
               | global ',' declarator  { $$ = declareMore(c, $1, $3, c.at(@3)); }

/* Declarations. A name is in scope from the end of its declarator, before its initializer. */

declaration: specifiers ';'   { $$ = { kind: "declaration", specifiers: $1, items: [], at: c.at(@$) }; }
           | initialized ';'  { $$ = { ...$1, at: c.at(@$) }; }

initialized: declared | declared '=' initializer { $1.items.at(-1)!.initializer = $3; }
declared: specifiers declarator       { $$ = declare(c, $1, $2, c.at(@2)); }
        | initialized ',' declarator  { $$ = declareMore(c, $1, $3, c.at(@3)); }

specifiers: named_type | keyword_type | modifiers %prec SHORTER

named_type: TYPEDEF_NAME            { $$ = [{ kind: "typedef-name", name: $1, at: c.at(@1) }]; }
          | modifiers TYPEDEF_NAME  { $1.push({ kind: "typedef-name", name: $2, at: c.at(@2) }); }
          | named_type modifier     { $1.push($2); }

keyword_type: type_specifier               { $$ = [$1]; }
            | modifiers type_specifier     { $1.push($2); }
            | keyword_type type_specifier  { $1.push($2); }
            | keyword_type modifier        { $1.push($2); }

modifiers: modifier { $$ = [$1]; } | modifiers modifier { $1.push($2); }
modifier: MODIFIER { $$ = { kind: "keyword", name: $1, at: c.at(@$) }; }

type_specifier: BASIC_TYPE            { $$ = { kind: "keyword", name: $1, at: c.at(@$) }; }
              | "enum" name           { $$ = { kind: "enum", tag: $2.name, at: c.at(@$) }; }
              | struct_or_union name  { $$ = { kind: "record", isUnion: $1, tag: $2.name, at: c.at(@$) }; }
              | "enum" tag '{' enumerators comma '}'
                  { $$ = { kind: "enum", tag: $2, items: $4, body: c.at(@3, @6), at: c.at(@$) }; }
              | struct_or_union tag '{' members '}'
                  { $$ = { kind: "record", isUnion: $1, tag: $2, members: $4, body: c.at(@3, @5), at: c.at(@$) }; }

struct_or_union: "struct" { $$ = false; } | "union" { $$ = true; }
tag: %empty { $$ = undefined; } | name { $$ = $1.name; }
comma: %empty | ','

members: %empty                  { $$ = []; }
       | members ';'
       | members member ';'      { $1.push({ ...$2, at: c.at(@2, @3) }); }
       | members specifiers ';'  { $1.push({ kind: "declaration", specifiers: $2, items: [], at: c.at(@2, @3) }); }

member: specifiers field  { $$ = { kind: "declaration", specifiers: $1, items: [$2], at: c.at(@$) }; }
      | member ',' field  { $1.items.push($3); }

field: declarator                  { $$ = { declarator: $1, at: c.at(@$) }; }
     | declarator ':' conditional  { $$ = { declarator: $1, width: $3, at: c.at(@$) }; }

enumerators: enumerator { c.declare($1); $$ = [$1]; } | enumerators ',' enumerator { c.declare($3); $1.push($3); }
enumerator: name                  { $$ = { kind: "enumerator", name: $1, at: c.at(@$) }; }
          | name '=' conditional  { $$ = { kind: "enumerator", name: $1, value: $3, at: c.at(@$) }; }

name: identifier | typedef_name
identifier: IDENTIFIER      { $$ = { kind: "name", name: $1, at: c.at(@$) }; }
typedef_name: TYPEDEF_NAME  { $$ = { kind: "name", name: $1, at: c.at(@$) }; }

/* Declarators */

declarator: name suffixes                { $$ = { name: $1, derivations: $2 }; }
          | '(' declarator ')' suffixes  { $$ = derive($2, $4); }
          | pointer declarator           { $$ = derive($2, [$1]); }

/* In a parameter, a type's name right after ( is a type: `int (T)` is a function. */
parameter_declarator: nested_parameter | typedef_name suffixes { $$ = { name: $1, derivations: $2 }; }

nested_parameter: identifier suffixes                { $$ = { name: $1, derivations: $2 }; }
                | '(' nested_parameter ')' suffixes  { $$ = derive($2, $4); }
                | pointer parameter_declarator       { $$ = derive($2, [$1]); }

abstract: pointer optional_abstract  { $$ = derive($2, [$1]); }
        | suffix suffixes            { $$ = { derivations: [$1, ...$2] }; }
        | '(' abstract ')' suffixes  { $$ = derive($2, $4); }

optional_abstract: %empty { $$ = { derivations: [] }; } | abstract
pointer: '*' { $$ = { kind: "pointer" }; } | pointer MODIFIER

suffixes: %empty                        { $$ = []; }
        | suffixes suffix               { $1.push($2); }
        | suffixes '(' identifiers ')'  { $1.push({ kind: "old-style", names: $3 }); }

suffix: '[' ']'                       { $$ = { kind: "array" }; }
      | '[' assignment ']'            { $$ = { kind: "array", size: $2 }; }
      | '(' ')'                       { $$ = { kind: "old-style", names: [] }; }
      | '(' parameters ')'            { $$ = { kind: "prototype", parameters: $2, isVariadic: false }; }
      | '(' parameters ',' "..." ')'  { $$ = { kind: "prototype", parameters: $2, isVariadic: true }; }

identifiers: identifier { $$ = [$1]; } | identifiers ',' identifier { $1.push($3); }
parameters: parameter { $$ = [$1]; } | parameters ',' parameter { $1.push($3); }
parameter: specifiers parameter_declarator { $$ = { kind: "type", specifiers: $1, declarator: $2, at: c.at(@$) }; }
         | type_name

type_name: specifiers optional_abstract { $$ = { kind: "type", specifiers: $1, declarator: $2, at: c.at(@$) }; }

/* Initializers */

initializer: assignment { $$ = $1; } | list { $$ = $1; }

list: '{' elements comma '}'  { $$ = { kind: "list", items: $2, at: c.at(@$) }; }
    | '{' '}'                 { $$ = { kind: "list", items: [], at: c.at(@$) }; }

elements: element { $$ = [$1]; } | elements ',' element { $1.push($3); }
element: initializer                          { $$ = { value: $1 }; }
       | '.' name '=' initializer             { $$ = { designator: $2.name, value: $4 }; }
       | '[' conditional ']' '=' initializer  { $$ = { designator: $2, value: $5 }; }

/* Statements */

block: '{' { c.open(); } items '}' { c.close(); $$ = { kind: "block", items: $3, at: c.at(@$) }; }
items: %empty { $$ = []; } | items item { $1.push($2); }
item: declaration { $$ = $1; } | statement { $$ = $1; }

statement: block                            { $$ = $1; }
         | ';'                              { $$ = { kind: "expression", at: c.at(@$) }; }
         | expression ';'                   { $$ = { kind: "expression", value: $1, at: c.at(@$) }; }
         | identifier ':' item              { $$ = { kind: "label", name: $1.name, body: $3, at: c.at(@$) }; }
         | "case" conditional ':' item      { $$ = { kind: "case", value: $2, body: $4, at: c.at(@$) }; }
         | "default" ':' item               { $$ = { kind: "case", body: $3, at: c.at(@$) }; }
         | "goto" name ';'                  { $$ = { kind: "goto", label: $2.name, at: c.at(@$) }; }
         | "continue" ';'                   { $$ = { kind: "continue", at: c.at(@$) }; }
         | "break" ';'                      { $$ = { kind: "break", at: c.at(@$) }; }
         | "return" optional_expression ';' { $$ = { kind: "return", value: $2, at: c.at(@$) }; }
         | "while" condition statement      { $$ = { kind: "while", condition: $2, body: $3, at: c.at(@$) }; }
         | "switch" condition statement     { $$ = { kind: "switch", condition: $2, body: $3, at: c.at(@$) }; }
         | "do" statement "while" condition ';'    { $$ = { kind: "do", body: $2, condition: $4, at: c.at(@$) }; }
         | "if" condition statement %prec SHORTER  { $$ = { kind: "if", condition: $2, body: $3, at: c.at(@$) }; }
         | "if" condition statement "else" statement
             { $$ = { kind: "if", condition: $2, body: $3, otherwise: $5, at: c.at(@$) }; }
         | "for" '(' for_start optional_expression ';' optional_expression ')' statement
             { $$ = { kind: "for", first: $3, condition: $4, step: $6, body: $8, at: c.at(@$) }; }

condition: '(' expression ')' { $$ = $2; }
for_start: declaration     { $$ = $1; }
         | ';'             { $$ = { kind: "expression", at: c.at(@$) }; }
         | expression ';'  { $$ = { kind: "expression", value: $1, at: c.at(@$) }; }

/* Expressions */

optional_expression: %empty { $$ = undefined; } | expression { $$ = $1; }
expression: assignment | expression ',' assignment { $$ = binary(c, $1, ",", $3); }

assignment: conditional
          | unary assignment_operator assignment { $$ = { kind: "assignment", operator: $2, left: $1, right: $3, at: c.at(@$) }; }

assignment_operator: '=' { $$ = "="; } | COMPOUND_ASSIGNMENT

conditional: binary
           | binary '?' expression ':' conditional { $$ = { kind: "conditional", condition: $1, ifTrue: $3, ifFalse: $5, at: c.at(@$) }; }

binary: cast
      | binary "||" binary  { $$ = binary(c, $1, $2, $3); }
      | binary "&&" binary  { $$ = binary(c, $1, $2, $3); }
      | binary '|' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '^' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '&' binary   { $$ = binary(c, $1, $2, $3); }
      | binary "==" binary  { $$ = binary(c, $1, $2, $3); }
      | binary "!=" binary  { $$ = binary(c, $1, $2, $3); }
      | binary '<' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '>' binary   { $$ = binary(c, $1, $2, $3); }
      | binary "<=" binary  { $$ = binary(c, $1, $2, $3); }
      | binary ">=" binary  { $$ = binary(c, $1, $2, $3); }
      | binary "<<" binary  { $$ = binary(c, $1, $2, $3); }
      | binary ">>" binary  { $$ = binary(c, $1, $2, $3); }
      | binary '+' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '-' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '*' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '/' binary   { $$ = binary(c, $1, $2, $3); }
      | binary '%' binary   { $$ = binary(c, $1, $2, $3); }

cast: unary | '(' type_name ')' cast { $$ = { kind: "cast", type: $2, operand: $4, at: c.at(@$) }; }

unary: postfix
     | "++" unary                  { $$ = { kind: "prefix", operator: $1, operand: $2, at: c.at(@$) }; }
     | "--" unary                  { $$ = { kind: "prefix", operator: $1, operand: $2, at: c.at(@$) }; }
     | prefix_operator cast        { $$ = { kind: "prefix", operator: $1, operand: $2, at: c.at(@$) }; }
     | "sizeof" unary              { $$ = { kind: "sizeof", operand: $2, at: c.at(@$) }; }
     | "sizeof" '(' type_name ')'  { $$ = { kind: "sizeof", operand: $3, at: c.at(@$) }; }
     | "BEGIN" cast {
         const callee: C.Name = { kind: "name", name: "BEGIN", at: c.at(@1) };
         $$ = { kind: "call", callee, operands: [$2.kind === "group" ? $2.operand : $2], at: c.at(@$) };
       }

prefix_operator: '&' | '*' | '+' | '-' | '~' | '!'

postfix: primary
       | postfix '[' expression ']'  { $$ = { kind: "index", array: $1, index: $3, at: c.at(@$) }; }
       | postfix '(' ')'             { $$ = { kind: "call", callee: $1, operands: [], at: c.at(@$) }; }
       | postfix '(' operands ')'    { $$ = { kind: "call", callee: $1, operands: $3, at: c.at(@$) }; }
       | postfix '.' name            { $$ = { kind: "select", isArrow: false, operand: $1, member: $3.name, at: c.at(@$) }; }
       | postfix "->" name           { $$ = { kind: "select", isArrow: true, operand: $1, member: $3.name, at: c.at(@$) }; }
       | postfix "++"                { $$ = { kind: "postfix", operator: $2, operand: $1, at: c.at(@$) }; }
       | postfix "--"                { $$ = { kind: "postfix", operator: $2, operand: $1, at: c.at(@$) }; }
       | '(' type_name ')' list      { $$ = { kind: "compound-literal", type: $2, list: $4, at: c.at(@$) }; }

operands: assignment { $$ = [$1]; } | operands ',' assignment { $1.push($3); }

primary: identifier          { $$ = $1; }
       | strings             { $$ = { kind: "string", pieces: $1, at: c.at(@$) }; }
       | INTEGER             { $$ = { kind: "integer", text: $1, at: c.at(@$) }; }
       | FLOATING            { $$ = { kind: "floating", text: $1, at: c.at(@$) }; }
       | CHARACTER           { $$ = { kind: "character", text: $1, at: c.at(@$) }; }
       | '(' expression ')'  { $$ = { kind: "group", operand: $2, at: c.at(@$) }; }
       | "va_arg" '(' assignment ',' type_name ')' { $$ = { kind: "va-arg", type: $5, operand: $3, at: c.at(@$) }; }

strings: STRING { $$ = [$1]; } | strings STRING { $1.push($2); }

%%

type Span = C.Declared["at"];

function declare(c: Context, specifiers: C.Specifier[], declarator: C.Declarator, at: Span): C.Declaration {
  const start = c.at(specifiers[0]?.at ?? at, at);
  return declareMore(c, { kind: "declaration", specifiers, items: [], at: start }, declarator, at);
}

function declareMore(c: Context, list: C.Declaration, declarator: C.Declarator, at: Span): C.Declaration {
  c.declare(declarator, list.specifiers);
  list.items.push({ declarator, at });
  return list;
}

function derive(declarator: C.Declarator, derivations: C.Derivation[]): C.Declarator {
  return { ...declarator, derivations: [...declarator.derivations, ...derivations] };
}

function binary(c: Context, left: C.Expression, operator: string, right: C.Expression): C.Expression {
  return { kind: "binary", operator, left, right, at: c.at(left.at, right.at) };
}
