/* Arrow functions and generic calls, which no fixed amount of lookahead tells from their rivals:
   (a, b) => a  starts as  (a)  does, and  id<number>(1)  as  id < number  does. */
%glr-parser
%expect 2
%expect-rr 1

%code {
  type Datum = number | boolean | ((...values: Datum[]) => Datum);
  type Scope = ReadonlyMap<string, Datum>;
  type Code = (scope: Scope) => Datum;

  function call(callee: Code, operands: Code[]): Code {
    return (scope) => {
      const target = callee(scope);
      if (typeof target !== "function") throw new Error(`${target} is not a function`);
      return target(...operands.map((operand) => operand(scope)));
    };
  }

  function arrow(names: string[], body: Code): Code {
    return (scope) =>
      (...values) =>
        body(names.reduce((inner, name, at) => inner.set(name, values[at] ?? 0), new Map(scope)));
  }

  function binary(left: Code, right: Code, operate: (a: number, b: number) => Datum): Code {
    return (scope) => operate(Number(left(scope)), Number(right(scope)));
  }

  function fewer(one: Code[], other: Code[]): Code[] {
    return one.length < other.length ? one : other;
  }
}

%code instance {
  const globals = new Map<string, Datum>();
}

%token <number> NUM "number"
%token NAME "name" LET "let" ARROW "=>"
%type <Code> expr
%type <Code[]> arguments operands
%type <string[]> parameters names

%precedence "=>"
%right '?' ':'
%nonassoc '<' '>'
%left '+' '-'
%left '*'
%precedence '('

%%

program
  : %empty
  | program "let" NAME '=' expr ';'  { globals.set($NAME, $expr(globals)); }
  | program expr ';'                 { console.log($expr(globals)); }
  | program error ';'                { yyerrok; }
  ;

expr
  : NUM                              { $$ = () => $1; }
  | NAME                             { $$ = (scope) => scope.get($1) ?? 0; }
  | '(' expr ')'                     { $$ = $2; }
  | parameters "=>" expr             { $$ = arrow($1, $3); }
  | expr arguments                   { $$ = call($1, $2); }
  | NAME '<' types '>' arguments     { $$ = call((scope) => scope.get($1) ?? 0, $5); }
  | expr '?' expr ':' expr           { $$ = (scope) => ($1(scope) ? $3 : $5)(scope); }
  | expr '<' expr                    { $$ = binary($1, $3, (a, b) => a < b); }
  | expr '>' expr                    { $$ = binary($1, $3, (a, b) => a > b); }
  | expr '+' expr                    { $$ = binary($1, $3, (a, b) => a + b); }
  | expr '-' expr                    { $$ = binary($1, $3, (a, b) => a - b); }
  | expr '*' expr                    { $$ = binary($1, $3, (a, b) => a * b); }
  ;

parameters
  : '(' ')'                          { $$ = []; }
  | '(' names ')'                    { $$ = $2; }
  ;

names
  : NAME                             { $$ = [$1]; }
  | names ',' NAME                   { $$ = [...$1, $3]; }
  ;

arguments
  : '(' ')'                          { $$ = []; }
  | '(' operands ')'                 { $$ = $2; }
  ;

/* f(g<a, b>(c)) has one argument or two. As in TypeScript, the generic call wins. */
operands
  : expr               %merge <fewer> { $$ = [$1]; }
  | operands ',' expr  %merge <fewer> { $$ = [...$1, $3]; }
  ;

types: type | types ',' type ;
type: NAME | NAME '<' types '>' ;
