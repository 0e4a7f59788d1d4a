/* C11 (ISO/IEC 9899:2011, 6.5 to 6.9), and the GNU extensions that system headers use. */

%code requires {
import type { Scope, Scopes } from "./scopes.js";
import type * as C from "./tree.js";
}
%code {
import { append, binary, derive, unnamed } from "./build.js";
export { main } from "./main.js";
}
%param { scopes: Scopes }

%token <string> IDENTIFIER "identifier" TYPEDEF_NAME "typedef name" BASIC_TYPE "basic type"
%token <string> INTEGER "integer" FLOATING "floating constant" CHARACTER "character" STRING "string"
%token <string> COMPOUND_ASSIGNMENT "compound assignment" COMPLEX_PART "__real__" BUILTIN "builtin"
%token <C.StorageClass> STORAGE_CLASS "storage class"
%token <C.Qualifier> QUALIFIER "qualifier"
%token <C.FunctionSpecifier> FUNCTION_SPECIFIER "function specifier"
%token BREAK "break" CASE "case" CONTINUE "continue" DEFAULT "default" DO "do" ELSE "else"
%token ENUM "enum" FOR "for" GOTO "goto" IF "if" RETURN "return" SIZEOF "sizeof" STATIC "static"
%token REGISTER "register" STRUCT "struct" SWITCH "switch" UNION "union" WHILE "while" ALIGNAS "_Alignas"
%token ALIGNOF "_Alignof" ATOMIC "_Atomic" GENERIC "_Generic" STATIC_ASSERT "_Static_assert"
%token ASM "asm" ATTRIBUTE "__attribute__" OFFSETOF "__builtin_offsetof" TYPEOF "typeof"
%token ELLIPSIS "..." ARROW "->" INCREMENT "++" DECREMENT "--" SHIFT_LEFT "<<" SHIFT_RIGHT ">>"
%token LESS_EQUAL "<=" GREATER_EQUAL ">=" EQUAL "==" NOT_EQUAL "!=" AND "&&" OR "||"

%type <C.ExternalDeclaration[]> translation_unit <C.ExternalDeclaration | undefined> external
%type <{ specifiers: C.Specifier[]; declarator: C.Declarator; scope: Scope }> heading <Scope> open
%type <C.Declaration | C.StaticAssert> declaration <C.StaticAssert> static_assertion
%type <C.Declaration[]> old_parameters <C.Declaration> declared initialized
%type <C.Specifier[]> specifiers modifiers named_type keyword_type qualifiers array_qualifiers
%type <C.Specifier[]> old_specifiers old_modifiers old_named_type old_keyword_type
%type <C.Declaration> old_parameter <C.Specifier> old_modifier register
%type <C.Specifier> modifier qualifier static type_specifier <"struct" | "union"> struct_or_union
%type <C.Member[]> members member_block <C.MemberDeclaration> member <C.MemberDeclarator> field
%type <C.Enumerator[]> enumerators enumerator_block <C.Enumerator> enumerator
%type <C.Declarator> declarator parameter_declarator nested_parameter abstract optional_abstract
%type <C.InitDeclarator> init_declarator <C.Derivation[]> suffixes <C.Derivation> pointer suffix prototype
%type <C.Parameter[]> parameters <C.Parameter> parameter <C.TypeName> type_name
%type <C.Name[]> identifiers <C.Name> name identifier typedef_name <string | undefined> optional_tag
%type <C.Initializer> initializer <C.InitializerList> initializer_list <C.Range> range
%type <C.InitializerItem[]> items <C.InitializerItem> item <C.Designator[]> designators <C.Designator> designator
%type <C.Statement> statement scoped_statement substatement <C.ForClauses> for_clauses
%type <C.Block> block <C.BlockItem[]> block_items <C.StringLiteral> string
%type <C.Expression> expression assignment conditional binary cast unary postfix primary condition
%type <C.Expression | undefined> optional_expression <C.Expression[]> arguments
%type <C.Operand[]> operands <C.Operand> operand <C.Association[]> associations <C.Association> association
%type <C.Attributes[]> attributes <C.Attributes> attribute_group <C.Attribute[]> attribute_list attribute
%type <C.Asm> asm <C.AsmOperand[][]> asm_sections <C.AsmOperand[]> asm_operands <C.AsmOperand> asm_operand
%type <string[]> asm_qualifiers <string> asm_qualifier assignment_operator prefix_operator attribute_name

/* Error recovery closes the scopes that it abandons. */
%destructor { scopes.close($$); } open
%destructor { scopes.close($$.scope); } heading

/* An else, the ( after _Atomic and an attribute after a declarator join what precedes them. */
%precedence SHORTER
%precedence "else" '(' "__attribute__"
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

translation_unit: %empty { $$ = []; } | translation_unit external { $$ = append($1, $2); }

external: declaration { $$ = $1; } | asm { $$ = $1; } | ';' { $$ = undefined; } | skipped { $$ = undefined; }
  | heading old_parameters block {
      const { specifiers, declarator, scope } = $heading;
      scopes.close(scope);
      $$ = { kind: "function", specifiers, declarator, oldParameters: $2, body: $3, at: @$ };
    }

heading: specifiers declarator %prec SHORTER
    { scopes.declare($2); $$ = { specifiers: $1, declarator: $2, scope: scopes.openFunction($2) }; }

/* These may have no storage class but register (6.9.1), so a prototype that lacks its ; is soon seen to. */
old_parameters: %empty { $$ = []; } | old_parameters old_parameter ';' { $$ = append($1, $2); }

old_parameter: old_specifiers init_declarator {
      scopes.declare($2.declarator);
      $$ = { kind: "declaration", specifiers: $1, declarators: [$2], at: @$ };
    }
  | old_parameter ',' init_declarator {
      scopes.declare($3.declarator);
      $$ = { ...$1, declarators: append($1.declarators, $3), at: @$ };
    }

old_specifiers: old_named_type | old_keyword_type
old_modifiers: old_modifier { $$ = [$1]; } | old_modifiers old_modifier { $$ = append($1, $2); }
old_modifier: qualifier | register

old_named_type: TYPEDEF_NAME    { $$ = [{ kind: "typedef-name", name: $1, at: @1 }]; }
  | old_modifiers TYPEDEF_NAME  { $$ = append($1, { kind: "typedef-name", name: $2, at: @2 }); }
  | old_named_type old_modifier { $$ = append($1, $2); }

old_keyword_type: type_specifier     { $$ = [$1]; }
  | old_modifiers type_specifier     { $$ = append($1, $2); }
  | old_keyword_type type_specifier  { $$ = append($1, $2); }
  | old_keyword_type old_modifier    { $$ = append($1, $2); }

/* Recovery skips to the end of a statement, or parses the block after a broken heading. */
skipped: error ';' { yyerrok; } | error block

open: %empty  { $$ = scopes.open(); }

/* Declarations (6.7). A name is in scope from the end of its declarator, before its initializer. */

declaration: specifiers ';'  { $$ = { kind: "declaration", specifiers: $1, declarators: [], at: @$ }; }
  | initialized ';'          { $$ = { ...$1, at: @$ }; }
  | static_assertion         { $$ = $1; }

initialized: declared | declared '=' initializer { $$ = $1; $1.declarators.at(-1)!.initializer = $3; }

declared: specifiers init_declarator {
      scopes.declare($2.declarator, $1);
      $$ = { kind: "declaration", specifiers: $1, declarators: [$2], at: @$ };
    }
  | initialized ',' attributes init_declarator {
      scopes.declare($4.declarator, $1.specifiers);
      $4.attributes.unshift(...$3);
      $$ = { ...$1, declarators: append($1.declarators, $4), at: @$ };
    }

init_declarator: declarator                     { $$ = { declarator: $1, attributes: [] }; }
  | declarator attribute_group attributes       { $$ = { declarator: $1, attributes: [$2, ...$3] }; }
  | declarator "asm" '(' string ')' attributes  { $$ = { declarator: $1, assemblerName: $4, attributes: $6 }; }

static_assertion: "_Static_assert" '(' conditional ',' string ')' ';'
    { $$ = { kind: "static-assert", condition: $3, message: $5, at: @$ }; }

/* A typedef name is a specifier only if no type has been given yet. In `int T`, it is declared. */
specifiers: named_type | keyword_type

named_type: TYPEDEF_NAME    { $$ = [{ kind: "typedef-name", name: $1, at: @1 }]; }
  | modifiers TYPEDEF_NAME  { $$ = append($1, { kind: "typedef-name", name: $2, at: @2 }); }
  | named_type modifier     { $$ = append($1, $2); }

keyword_type: type_specifier     { $$ = [$1]; }
  | modifiers type_specifier     { $$ = append($1, $2); }
  | keyword_type type_specifier  { $$ = append($1, $2); }
  | keyword_type modifier        { $$ = append($1, $2); }

modifiers: modifier { $$ = [$1]; } | modifiers modifier { $$ = append($1, $2); }
modifier: qualifier | static | register
  | STORAGE_CLASS               { $$ = { kind: "storage", keyword: $1, at: @$ }; }
  | FUNCTION_SPECIFIER          { $$ = { kind: "function-specifier", keyword: $1, at: @$ }; }
  | "_Alignas" '(' operand ')'  { $$ = { kind: "alignas", operand: $3, at: @$ }; }

static: "static"  { $$ = { kind: "storage", keyword: "static", at: @$ }; }
register: "register"  { $$ = { kind: "storage", keyword: "register", at: @$ }; }

qualifier: QUALIFIER         { $$ = { kind: "qualifier", keyword: $1, at: @$ }; }
  | "_Atomic" %prec SHORTER  { $$ = { kind: "qualifier", keyword: "_Atomic", at: @$ }; }
  | attribute_group          { $$ = $1; }

type_specifier: BASIC_TYPE       { $$ = { kind: "basic-type", keyword: $1, at: @$ }; }
  | "_Atomic" '(' type_name ')'  { $$ = { kind: "atomic", operand: $3, at: @$ }; }
  | "typeof" '(' type_name ')'   { $$ = { kind: "typeof", operand: $3, at: @$ }; }
  | "typeof" '(' expression ')'  { $$ = { kind: "typeof", operand: $3, at: @$ }; }
  | "enum" attributes name       { $$ = { kind: "enum", attributes: $2, tag: $3.name, at: @$ }; }
  | "enum" attributes optional_tag enumerator_block
      { $$ = { kind: "enum", attributes: $2, tag: $3, enumerators: $4, at: @$ }; }
  | struct_or_union attributes name  { $$ = { kind: $1, attributes: $2, tag: $3.name, at: @$ }; }
  | struct_or_union attributes optional_tag member_block
      { $$ = { kind: $1, attributes: $2, tag: $3, members: $4, at: @$ }; }

struct_or_union: "struct" { $$ = "struct"; } | "union" { $$ = "union"; }
optional_tag: %empty { $$ = undefined; } | name { $$ = $1.name; }

member_block: '{' members '}' { $$ = $2; } | '{' members error '}' { $$ = $2; }
members: %empty               { $$ = []; }
  | members specifiers ';'    { $$ = append($1, { kind: "member", specifiers: $2, declarators: [], at: @2 }); }
  | members member ';'        { $$ = append($1, $2); }
  | members static_assertion  { $$ = append($1, $2); }
  | members ';' | members error ';'

member: specifiers field  { $$ = { kind: "member", specifiers: $1, declarators: [$2], at: @$ }; }
  | member ',' field      { $$ = { ...$1, declarators: append($1.declarators, $3), at: @$ }; }

field: declarator attributes               { $$ = { declarator: $1, attributes: $2 }; }
  | declarator ':' conditional attributes  { $$ = { declarator: $1, width: $3, attributes: $4 }; }
  | ':' conditional attributes             { $$ = { declarator: unnamed(), width: $2, attributes: $3 }; }

enumerator_block: '{' enumerators optional_comma '}' { $$ = $2; } | '{' error '}' { $$ = []; }
optional_comma: %empty | ','

enumerators: enumerator         { scopes.declare($1); $$ = [$1]; }
  | enumerators ',' enumerator  { scopes.declare($3); $$ = append($1, $3); }

enumerator: name attributes          { $$ = { kind: "enumerator", name: $1, attributes: $2, at: @$ }; }
  | name attributes '=' conditional  { $$ = { kind: "enumerator", name: $1, attributes: $2, value: $4, at: @$ }; }

name: identifier | typedef_name
identifier: IDENTIFIER      { $$ = { kind: "name", name: $1, at: @$ }; }
typedef_name: TYPEDEF_NAME  { $$ = { kind: "name", name: $1, at: @$ }; }

/* Declarators (6.7.6) */

declarator: name suffixes                   { $$ = { name: $1, derivations: $2 }; }
  | '(' attributes declarator ')' suffixes  { $$ = derive($3, [...$2, ...$5]); }
  | pointer declarator                      { $$ = derive($2, [$1]); }

/* In a parameter, a typedef name right after ( is a type: `int (T)` is a function (6.7.6.3). */
parameter_declarator: nested_parameter | typedef_name suffixes { $$ = { name: $1, derivations: $2 }; }

nested_parameter: identifier suffixes  { $$ = { name: $1, derivations: $2 }; }
  | '(' nested_parameter ')' suffixes  { $$ = derive($2, $4); }
  | pointer parameter_declarator       { $$ = derive($2, [$1]); }

abstract: pointer optional_abstract  { $$ = derive($2, [$1]); }
  | suffix suffixes                  { $$ = { derivations: [$1, ...$2] }; }
  | '(' abstract ')' suffixes        { $$ = derive($2, $4); }

optional_abstract: %empty { $$ = unnamed(); } | abstract
pointer: '*' qualifiers  { $$ = { kind: "pointer", qualifiers: $2, at: @$ }; }
qualifiers: %empty { $$ = []; } | qualifiers qualifier { $$ = append($1, $2); }

suffixes: %empty                  { $$ = []; }
  | suffixes suffix               { $$ = append($1, $2); }
  | suffixes '(' identifiers ')'  { $$ = append($1, { kind: "old-style", names: $3, at: @3 }); }

suffix: '[' array_qualifiers ']'         { $$ = { kind: "array", qualifiers: $2, at: @$ }; }
  | '[' array_qualifiers '*' ']'         { $$ = { kind: "array", qualifiers: $2, size: "*", at: @$ }; }
  | '[' array_qualifiers assignment ']'  { $$ = { kind: "array", qualifiers: $2, size: $3, at: @$ }; }
  | '(' ')'                              { $$ = { kind: "old-style", names: [], at: @$ }; }
  | '(' open prototype ')'               { $$ = { ...$3, at: @$ }; scopes.closePrototype($open, $$); }

array_qualifiers: qualifiers | qualifiers static qualifiers { $$ = [...$1, $2, ...$3]; }
identifiers: identifier { $$ = [$1]; } | identifiers ',' identifier { $$ = append($1, $3); }

prototype: parameters     { $$ = { kind: "prototype", parameters: $1, isVariadic: false, at: @$ }; }
  | parameters ',' "..."  { $$ = { kind: "prototype", parameters: $1, isVariadic: true, at: @$ }; }

parameters: parameter { $$ = [$1]; } | parameters ',' parameter { $$ = append($1, $3); }
parameter: specifiers parameter_declarator attributes
    { scopes.declare($2); $$ = { kind: "parameter", specifiers: $1, declarator: $2, attributes: $3, at: @$ }; }
  | type_name  { $$ = { ...$1, kind: "parameter", attributes: [] }; }

type_name: specifiers optional_abstract  { $$ = { kind: "type", specifiers: $1, declarator: $2, at: @$ }; }

/* Initializers (6.7.9) */

initializer: assignment { $$ = $1; } | initializer_list { $$ = $1; }

initializer_list: '{' items optional_comma '}'  { $$ = { kind: "list", items: $2, at: @$ }; }
  | '{' '}'                                     { $$ = { kind: "list", items: [], at: @$ }; }
  | '{' error '}'                               { $$ = { kind: "list", items: [], at: @$ }; }

items: item { $$ = [$1]; } | items ',' item { $$ = append($1, $3); }
item: initializer                           { $$ = { designators: [], value: $1 }; }
  | designator designators '=' initializer  { $$ = { designators: [$1, ...$2], value: $4 }; }

designators: %empty { $$ = []; } | designators designator { $$ = append($1, $2); }
designator: '.' name  { $$ = { kind: "field", name: $2.name, at: @$ }; }
  | '[' range ']'     { $$ = { kind: "element", ...$2, at: @$ }; }

range: conditional { $$ = { value: $1 }; } | conditional "..." conditional { $$ = { value: $1, last: $3 }; }

/* Statements (6.8) */

block: '{' open block_items '}'     { scopes.close($open); $$ = { kind: "block", items: $3, at: @$ }; }
  | '{' open block_items error '}'  { scopes.close($open); $$ = { kind: "block", items: $3, at: @$ }; }

block_items: %empty                          { $$ = []; }
  | block_items declaration                  { $$ = append($1, $2); }
  | block_items statement                    { $$ = append($1, $2); }
  | block_items skipped
  | block_items skipped "else" substatement  { $$ = append($1, $4); }

statement: block { $$ = $1; } | asm { $$ = $1; } | attribute_group ';' { $$ = $1; }
  | optional_expression ';'           { $$ = { kind: "expression", expression: $1, at: @$ }; }
  | name ':' statement                { $$ = { kind: "label", name: $1.name, body: $3, at: @$ }; }
  | "case" range ':' statement        { $$ = { kind: "case", ...$2, body: $4, at: @$ }; }
  | "default" ':' statement           { $$ = { kind: "default", body: $3, at: @$ }; }
  | "goto" name ';'                   { $$ = { kind: "goto", target: $2.name, at: @$ }; }
  | "goto" '*' expression ';'         { $$ = { kind: "goto", target: $3, at: @$ }; }
  | "continue" ';'                    { $$ = { kind: "continue", at: @$ }; }
  | "break" ';'                       { $$ = { kind: "break", at: @$ }; }
  | "return" optional_expression ';'  { $$ = { kind: "return", value: $2, at: @$ }; }
  | open scoped_statement {
      scopes.close($open);
      // To see that an `if` has no `else`, the parser read the next token while the scope was open.
      if (yychar === IDENTIFIER || yychar === TYPEDEF_NAME) {
        yychar = scopes.isType(String(yylval)) ? TYPEDEF_NAME : IDENTIFIER;
      }
      $$ = $2;
    }

/* Each of these is a scope, and so is each statement directly inside it (6.8.4, 6.8.5). */
scoped_statement: "for" for_clauses substatement  { $$ = { kind: "for", ...$2, body: $3, at: @$ }; }
  | "while" condition substatement                { $$ = { kind: "while", condition: $2, body: $3, at: @$ }; }
  | "do" substatement "while" condition ';'       { $$ = { kind: "do", body: $2, condition: $4, at: @$ }; }
  | "switch" condition substatement               { $$ = { kind: "switch", condition: $2, body: $3, at: @$ }; }
  | "if" condition substatement %prec SHORTER     { $$ = { kind: "if", condition: $2, body: $3, at: @$ }; }
  | "if" condition substatement "else" substatement
      { $$ = { kind: "if", condition: $2, body: $3, otherwise: $5, at: @$ }; }

substatement: open statement { scopes.close($open); $$ = $2; }
condition: '(' expression ')' { $$ = $2; }

for_clauses: '(' error ')'  { $$ = {}; }
  | '(' optional_expression ';' optional_expression ';' optional_expression ')'
      { $$ = { first: $2, condition: $4, step: $6 }; }
  | '(' declaration optional_expression ';' optional_expression ')'
      { $$ = { first: $2, condition: $3, step: $5 }; }

/* Expressions (6.5) */

optional_expression: %empty { $$ = undefined; } | expression { $$ = $1; }
expression: assignment | expression ',' assignment  { $$ = binary($1, ",", $3, @$); }

assignment: conditional | unary assignment_operator assignment
      { $$ = { kind: "assignment", operator: $2, left: $1, right: $3, at: @$ }; }

assignment_operator: '=' { $$ = "="; } | COMPOUND_ASSIGNMENT

conditional: binary | binary '?' optional_expression ':' conditional
      { $$ = { kind: "conditional", condition: $1, ifTrue: $3, ifFalse: $5, at: @$ }; }

binary: cast
  | binary "||" binary  { $$ = binary($1, $2, $3, @$); }
  | binary "&&" binary  { $$ = binary($1, $2, $3, @$); }
  | binary '|' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '^' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '&' binary   { $$ = binary($1, $2, $3, @$); }
  | binary "==" binary  { $$ = binary($1, $2, $3, @$); }
  | binary "!=" binary  { $$ = binary($1, $2, $3, @$); }
  | binary '<' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '>' binary   { $$ = binary($1, $2, $3, @$); }
  | binary "<=" binary  { $$ = binary($1, $2, $3, @$); }
  | binary ">=" binary  { $$ = binary($1, $2, $3, @$); }
  | binary "<<" binary  { $$ = binary($1, $2, $3, @$); }
  | binary ">>" binary  { $$ = binary($1, $2, $3, @$); }
  | binary '+' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '-' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '*' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '/' binary   { $$ = binary($1, $2, $3, @$); }
  | binary '%' binary   { $$ = binary($1, $2, $3, @$); }

cast: unary | '(' type_name ')' cast  { $$ = { kind: "cast", type: $2, operand: $4, at: @$ }; }

unary: postfix
  | "++" unary                    { $$ = { kind: "prefix", operator: $1, operand: $2, at: @$ }; }
  | "--" unary                    { $$ = { kind: "prefix", operator: $1, operand: $2, at: @$ }; }
  | prefix_operator cast          { $$ = { kind: "prefix", operator: $1, operand: $2, at: @$ }; }
  | "sizeof" unary                { $$ = { kind: "sizeof", operand: $2, at: @$ }; }
  | "sizeof" '(' type_name ')'    { $$ = { kind: "sizeof", operand: $3, at: @$ }; }
  | "_Alignof" unary              { $$ = { kind: "alignof", operand: $2, at: @$ }; }
  | "_Alignof" '(' type_name ')'  { $$ = { kind: "alignof", operand: $3, at: @$ }; }
  | "&&" name                     { $$ = { kind: "label-address", label: $2.name, at: @$ }; }

prefix_operator: '&' | '*' | '+' | '-' | '~' | '!' | COMPLEX_PART

postfix: primary
  | postfix '[' expression ']'  { $$ = { kind: "index", array: $1, index: $3, at: @$ }; }
  | postfix '(' ')'             { $$ = { kind: "call", callee: $1, arguments: [], at: @$ }; }
  | postfix '(' arguments ')'   { $$ = { kind: "call", callee: $1, arguments: $3, at: @$ }; }
  | postfix '.' name            { $$ = { kind: "select", operator: ".", operand: $1, member: $3.name, at: @$ }; }
  | postfix "->" name           { $$ = { kind: "select", operator: "->", operand: $1, member: $3.name, at: @$ }; }
  | postfix "++"                { $$ = { kind: "postfix", operator: $2, operand: $1, at: @$ }; }
  | postfix "--"                { $$ = { kind: "postfix", operator: $2, operand: $1, at: @$ }; }
  | '(' type_name ')' initializer_list  { $$ = { kind: "compound-literal", type: $2, initializer: $4, at: @$ }; }

arguments: assignment { $$ = [$1]; } | arguments ',' assignment { $$ = append($1, $3); }

primary: identifier { $$ = $1; } | string { $$ = $1; } | '(' expression ')' { $$ = $2; }
  | INTEGER                   { $$ = { kind: "integer", text: $1, at: @$ }; }
  | FLOATING                  { $$ = { kind: "floating", text: $1, at: @$ }; }
  | CHARACTER                 { $$ = { kind: "character", text: $1, at: @$ }; }
  | '(' block ')'             { $$ = { kind: "statement-expression", body: $2, at: @$ }; }
  | BUILTIN '(' operands ')'  { $$ = { kind: "builtin", name: $1, operands: $3, at: @$ }; }
  | "_Generic" '(' assignment ',' associations ')'
      { $$ = { kind: "generic", control: $3, associations: $5, at: @$ }; }
  | "__builtin_offsetof" '(' type_name ',' name designators ')'
      { $$ = { kind: "offsetof", type: $3, member: $5.name, designators: $6, at: @$ }; }

string: STRING     { $$ = { kind: "string", pieces: [$1], at: @$ }; }
  | string STRING  { $$ = { kind: "string", pieces: append($1.pieces, $2), at: @$ }; }

associations: association { $$ = [$1]; } | associations ',' association { $$ = append($1, $3); }
association: type_name ':' assignment  { $$ = { type: $1, value: $3 }; }
  | "default" ':' assignment           { $$ = { value: $3 }; }

operands: operand { $$ = [$1]; } | operands ',' operand { $$ = append($1, $3); }
operand: type_name { $$ = $1; } | assignment { $$ = $1; }

/* GNU attributes and assembly */

attributes: %empty { $$ = []; } | attributes attribute_group { $$ = append($1, $2); }
attribute_group: "__attribute__" '(' '(' attribute_list ')' ')' { $$ = { kind: "attributes", list: $4, at: @$ }; }
attribute_list: attribute | attribute_list ',' attribute { $$ = [...$1, ...$3]; }

attribute: %empty                    { $$ = []; }
  | attribute_name                   { $$ = [{ name: $1 }]; }
  | attribute_name '(' ')'           { $$ = [{ name: $1, arguments: [] }]; }
  | attribute_name '(' operands ')'  { $$ = [{ name: $1, arguments: $3 }]; }

attribute_name: IDENTIFIER | TYPEDEF_NAME | QUALIFIER { $$ = $1; }

asm: "asm" asm_qualifiers '(' string asm_sections ')' ';'
    { $$ = { kind: "asm", qualifiers: $2, template: $4, sections: $5, at: @$ }; }

asm_qualifiers: %empty { $$ = []; } | asm_qualifiers asm_qualifier { $$ = append($1, $2); }
asm_qualifier: QUALIFIER { $$ = $1; } | FUNCTION_SPECIFIER { $$ = $1; } | "goto"

asm_sections: %empty               { $$ = []; }
  | asm_sections ':'               { $$ = append($1, []); }
  | asm_sections ':' asm_operands  { $$ = append($1, $3); }

asm_operands: asm_operand { $$ = [$1]; } | asm_operands ',' asm_operand { $$ = append($1, $3); }
asm_operand: name                           { $$ = { name: $1.name }; }
  | string                                  { $$ = { constraint: $1 }; }
  | string '(' expression ')'               { $$ = { constraint: $1, value: $3 }; }
  | '[' name ']' string '(' expression ')'  { $$ = { name: $2.name, constraint: $4, value: $6 }; }
