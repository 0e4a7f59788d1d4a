/* Device-tree source, as chapter 6 of the Devicetree Specification describes it, with dtc's
   additions. The parser gives the file's statements; compile.ts makes the blob of them. */

%code requires {
  import type { Includes } from "./includes.js";
  import type { Body, Cell, Node, Piece, Property, Source, Statement, Word } from "./syntax.js";
}

%code {
  import { encodeCells, wrap } from "./literals.js";
  import { newNode, newProperty } from "./syntax.js";
  export { main } from "./main.js";
}

%param { includes: Includes }

%token VERSION "/dts-v1/" PLUGIN "/plugin/" MEMRESERVE "/memreserve/" BITS "/bits/" INCBIN "/incbin/"
%token DELETE_NODE "/delete-node/" DELETE_PROPERTY "/delete-property/" OMIT_IF_NO_REF "/omit-if-no-ref/"
%token SHIFT_LEFT "<<" SHIFT_RIGHT ">>" AT_MOST "<=" AT_LEAST ">=" EQUAL "==" UNEQUAL "!=" AND "&&" OR "||"
%token <Word> NAME "name" LABEL "label" REFERENCE "reference"
%token <string> STRING "string"
%token <bigint> NUMBER "number"
%token <number> BYTE "byte"

%type <Source> file
%type <boolean> header
%type <Statement> statement
%type <Body> body members
%type <Node> node
%type <Property> property
%type <Word[]> labels
%type <Piece[]> value component bytes
%type <Cell[]> cells
%type <bigint> integer expr

/* C's operators, from the loosest to the tightest. */
%right '?' ':'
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
%precedence UNARY

%%

file
  : header  { $$ = { isPlugin: $header, reservations: [], statements: [] }; }
  | file labels "/memreserve/" integer[address] integer[size] ';' {
      if ($1.statements.length > 0) yyerror(@3, "/memreserve/ must come before the nodes");
      $1.reservations.push({ address: $address, size: $size });
      $$ = $1;
    }
  | file statement  { $1.statements.push($statement); $$ = $1; }
  | file error ';'
  ;

/* An included file may repeat the version. */
header
  : "/dts-v1/" ';'         { $$ = false; }
  | header "/dts-v1/" ';'
  | header "/plugin/" ';'  { $$ = true; }
  ;

statement
  : '/' body                          { $$ = { kind: "root", body: $body }; }
  | labels REFERENCE body             { $$ = { kind: "amend", target: $2, labels: $labels, body: $body }; }
  | "/delete-node/" REFERENCE ';'     { $$ = { kind: "delete", target: $2 }; }
  | "/omit-if-no-ref/" REFERENCE ';'  { $$ = { kind: "omit", target: $2 }; }
  ;

labels
  : %empty        { $$ = []; }
  | labels LABEL  { $1.push($2); $$ = $1; }
  ;

body
  : '{' members '}' ';'        { $$ = $members; }
  | '{' members error '}' ';'  { $$ = $members; }
  ;

members
  : %empty  { $$ = { properties: [], children: [] }; }
  | members labels property {
      if ($1.children.length > 0) yyerror(@property, "properties must come before the child nodes");
      $1.properties.push({ ...$property, labels: $labels });
      $$ = $1;
    }
  | members labels node  { $node.labels.unshift(...$labels); $1.children.push($node); $$ = $1; }
  | members error ';'
  ;

node
  : NAME body                         { $$ = newNode($NAME, $body); }
  | "/delete-node/" NAME ';'          { $$ = { ...newNode($NAME), isDeleted: true }; }
  | "/omit-if-no-ref/" labels node    { $$ = { ...$3, labels: [...$labels, ...$3.labels], isOptional: true }; }
  ;

property
  : NAME ';'                      { $$ = newProperty($NAME, []); }
  | NAME '=' value ';'            { $$ = newProperty($NAME, $value); }
  | "/delete-property/" NAME ';'  { $$ = { ...newProperty($NAME, []), isDeleted: true }; }
  ;

value
  : labels component            { $$ = [...$labels.map(asPiece), ...$component]; }
  | value LABEL                 { $1.push(asPiece($2)); $$ = $1; }
  | value ',' labels component  { $$ = $1.concat($labels.map(asPiece), $component); }
  ;

component
  : STRING         { $$ = [Buffer.from(`${$STRING}\0`, "latin1")]; }
  | REFERENCE      { $$ = [{ kind: "path", word: $1 }]; }
  | '[' bytes ']'  { $$ = $bytes; }
  | '<' cells '>'  { $$ = encodeCells($cells, 32, yyerror); }
  | "/bits/" NUMBER '<' cells '>' {
      const isValid = [8n, 16n, 32n, 64n].includes($NUMBER);
      if (!isValid) yyerror(@NUMBER, "/bits/ must be 8, 16, 32 or 64");
      $$ = isValid ? encodeCells($cells, Number($NUMBER), yyerror) : [];
    }
  | "/incbin/" '(' STRING ')' { $$ = [includes.read($STRING, (message) => yyerror(@STRING, message))]; }
  | "/incbin/" '(' STRING ',' integer[offset] ',' integer[length] ')' {
      const whole = includes.read($STRING, (message) => yyerror(@STRING, message));
      $$ = [whole.subarray(Number($offset), Number($offset + $length))];
    }
  ;

bytes
  : %empty       { $$ = []; }
  | bytes BYTE   { $1.push(Uint8Array.of($BYTE)); $$ = $1; }
  | bytes LABEL  { $1.push(asPiece($2)); $$ = $1; }
  ;

cells
  : %empty           { $$ = []; }
  | cells integer    { $1.push({ kind: "integer", value: $integer, location: @integer }); $$ = $1; }
  | cells REFERENCE  { $1.push({ kind: "phandle", word: $2 }); $$ = $1; }
  | cells LABEL      { $1.push({ kind: "label", word: $2 }); $$ = $1; }
  ;

/* Only parentheses let an operator in, so the > that ends an array is never one. */
integer
  : NUMBER
  | '(' expr ')'  { $$ = $expr; }
  ;

/* Every value is unsigned, and wraps at 64 bits. */
expr
  : integer
  | expr '?' expr ':' expr  { $$ = $1 ? $3 : $5; }
  | expr "||" expr          { $$ = BigInt($1 !== 0n || $3 !== 0n); }
  | expr "&&" expr          { $$ = BigInt($1 !== 0n && $3 !== 0n); }
  | expr '|' expr           { $$ = $1 | $3; }
  | expr '^' expr           { $$ = $1 ^ $3; }
  | expr '&' expr           { $$ = $1 & $3; }
  | expr "==" expr          { $$ = BigInt($1 === $3); }
  | expr "!=" expr          { $$ = BigInt($1 !== $3); }
  | expr '<' expr           { $$ = BigInt($1 < $3); }
  | expr '>' expr           { $$ = BigInt($1 > $3); }
  | expr "<=" expr          { $$ = BigInt($1 <= $3); }
  | expr ">=" expr          { $$ = BigInt($1 >= $3); }
  | expr "<<" expr          { $$ = $3 < 64n ? wrap($1 << $3) : 0n; }
  | expr ">>" expr          { $$ = $3 < 64n ? $1 >> $3 : 0n; }
  | expr '+' expr           { $$ = wrap($1 + $3); }
  | expr '-' expr           { $$ = wrap($1 - $3); }
  | expr '*' expr           { $$ = wrap($1 * $3); }
  | expr '/' expr           { if (!$3) yyerror(@$, "division by zero"); $$ = $3 && $1 / $3; }
  | expr '%' expr           { if (!$3) yyerror(@$, "division by zero"); $$ = $3 && $1 % $3; }
  | '-' expr %prec UNARY    { $$ = wrap(-$2); }
  | '~' expr %prec UNARY    { $$ = wrap(~$2); }
  | '!' expr %prec UNARY    { $$ = BigInt($2 === 0n); }
  ;

%%

function asPiece(word: Word): Piece {
  return { kind: "label", word };
}
