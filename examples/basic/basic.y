/* A line-numbered BASIC. Each expression and statement becomes a function, which the machine calls. */

%{
import { Machine, type Expression, type Statement } from "./machine.js";
%}

%parse-param { basic: Machine }

%token REM PRINT LET IF THEN GOTO GOSUB RETURN FOR TO STEP NEXT END
%token AT_MOST "<=" AT_LEAST ">=" UNEQUAL "<>" EOL "end of line"
%token <string> NAME "name" STRING "string"
%token <number> INTEGER "integer" DECIMAL "decimal"

%type <number> number
%type <Statement> statement branch
%type <Expression> expr step
%type <() => boolean> condition
%type <() => string> items item

%left '+' '-'
%left '*' '/'
%precedence NEGATE

%%

program: line | program end line;

end: EOL                  { basic.line = undefined; yyerrok; };

line
  : %empty
  | number statement      { basic.add($number, $statement); }
  | error
  ;

/* This is reduced before the statement is read, so a syntax error there knows its line. */
number: INTEGER           { $$ = basic.line = $1; };

statement
  : REM                   { $$ = () => {}; }
  | PRINT                 { $$ = () => console.log(); }
  | PRINT items           { $$ = () => console.log($2()); }
  | PRINT items ';'       { $$ = () => yyout.write($2()); }
  | let NAME '=' expr     { $$ = () => basic.variables.set($NAME, $expr()); }
  | IF condition THEN branch
                          { $$ = () => $condition() && $branch(); }
  | GOTO INTEGER          { $$ = () => basic.goTo($2); }
  | GOSUB INTEGER         { $$ = () => basic.call($2); }
  | RETURN                { $$ = () => basic.return(); }
  | FOR NAME '=' expr[first] TO expr[last] step
                          { $$ = () => basic.startLoop($NAME, $first(), $last(), $step()); }
  | NEXT NAME             { $$ = () => basic.repeatLoop($2); }
  | END                   { $$ = () => basic.stop(); }
  ;

let: %empty | LET;

branch
  : statement
  | INTEGER               { $$ = () => basic.goTo($1); }
  ;

step
  : %empty                { $$ = () => 1; }
  | STEP expr             { $$ = $2; }
  ;

items
  : item
  | items ';' item        { $$ = () => $1() + $3(); }
  | items ',' item        { $$ = () => `${$1()}\t${$3()}`; }
  ;

item
  : STRING                { $$ = () => $1; }
  | expr                  { $$ = () => String($1()); }
  ;

condition
  : expr '=' expr         { $$ = () => $1() === $3(); }
  | expr "<>" expr        { $$ = () => $1() !== $3(); }
  | expr '<' expr         { $$ = () => $1() < $3(); }
  | expr "<=" expr        { $$ = () => $1() <= $3(); }
  | expr '>' expr         { $$ = () => $1() > $3(); }
  | expr ">=" expr        { $$ = () => $1() >= $3(); }
  ;

expr
  : INTEGER               { $$ = () => $1; }
  | DECIMAL               { $$ = () => $1; }
  | NAME                  { $$ = () => basic.variables.get($1) ?? 0; }
  | expr '+' expr         { $$ = () => $1() + $3(); }
  | expr '-' expr         { $$ = () => $1() - $3(); }
  | expr '*' expr         { $$ = () => $1() * $3(); }
  | expr '/' expr         { $$ = () => $1() / ($3() || basic.fail("division by zero")); }
  | '-' expr %prec NEGATE { $$ = () => -$2(); }
  | '(' expr ')'          { $$ = $2; }
  ;

%%

export function main([path]: string[]): number {
  if (path) yyrestart(yyopen(path));
  const basic = new Machine();
  let errors = 0;
  yyparse({
    filename: path ?? "<stdin>",
    params: { basic },
    onError(problem) {
      errors++;
      problem.message = basic.withLine(problem.message);
      console.error(formatProblem(problem));
    },
  });
  return errors === 0 && basic.run() ? 0 : 1;
}
