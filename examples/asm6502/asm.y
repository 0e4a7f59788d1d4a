/* A two-pass assembler for a part of the 6502. Each pass is a parse of the same source: the first
   finds the labels' addresses, and the second has the values that were missing. */

%{
import { Assembler, type Mode, type Operand } from "./assembler.js";
%}

%parse-param { asm: Assembler }

%token <string> OPCODE "opcode" LABEL "label" STRING "string"
%token <number> NUMBER "number"
%token ORG ".org" BYTE ".byte" WORD ".word"

/* In the first pass, a label that is still to come makes a value NaN. */
%type <number> value sum term
%type <Operand> operand
%type <Mode> index

%%

program: line | program '\n' line;

line
  : label statement
  | LABEL '=' value  { asm.define($1, $3, @1); }
  | error
  ;

label
  : %empty
  | LABEL ':'        { asm.define($1, asm.address, @1); }
  ;

statement
  : %empty
  | OPCODE operand   { asm.instruction($1, $2, @$); }
  | ".org" value     { asm.moveTo($2, @2); }
  | ".byte" bytes
  | ".word" words
  ;

bytes: byte | bytes ',' byte;
byte
  : value            { asm.emit($1, 1, @1); }
  | STRING           { for (const letter of $1) asm.emit(letter.charCodeAt(0), 1, @1); }
  ;

words: word | words ',' word;
word: value          { asm.emit($1, 2, @1); };

operand
  : %empty                     { $$ = { mode: "implied", value: 0 }; }
  | 'A'                        { $$ = { mode: "accumulator", value: 0 }; }
  | '#' value                  { $$ = { mode: "immediate", value: $2 }; }
  | value index                { $$ = { mode: $2, value: $1 }; }
  | '(' value ')'              { $$ = { mode: "indirect", value: $2 }; }
  | '(' value ',' 'X' ')'      { $$ = { mode: "(indirect,X)", value: $2 }; }
  | '(' value ')' ',' 'Y'      { $$ = { mode: "(indirect),Y", value: $2 }; }
  ;

index
  : %empty           { $$ = "absolute"; }
  | ',' 'X'          { $$ = "absolute,X"; }
  | ',' 'Y'          { $$ = "absolute,Y"; }
  ;

value
  : sum
  | '<' sum          { $$ = $2 % 256; }
  | '>' sum          { $$ = Math.floor($2 / 256); }
  ;

sum
  : term
  | sum '+' term     { $$ = $1 + $3; }
  | sum '-' term     { $$ = $1 - $3; }
  ;

term
  : NUMBER
  | LABEL            { $$ = asm.lookUp($1, @1); }
  ;

%%

export function main([path]: string[]): number {
  if (path) yyrestart(yyopen(path));
  let source = "";
  for (let character; (character = input()); ) source += character;

  const asm = new Assembler((message, location) => yyerror(location, message));
  tryParse(source, { params: { asm } });
  asm.startSecondPass();
  const { ok, errors } = tryParse(source, { filename: path ?? "<stdin>", params: { asm } });
  for (const problem of errors) console.error(formatProblem(problem));
  if (ok) console.log(asm.dump());
  return ok ? 0 : 1;
}
