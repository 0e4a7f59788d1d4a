/* Settings in blocks that nest by indentation. */

%code requires {
  export type Setting = string | number | boolean | Setting[] | Block;
  export type Block = Map<string, Setting>;
}

%token <string> NAME "name" STRING "string"
%token <number> NUMBER "number"
%token <boolean> BOOLEAN "boolean"
%token EOL "end of line" INDENT "indentation" DEDENT "end of block"

%type <Block> block nested
%type <Setting> setting value
%type <Setting[]> values

%%

block
  : %empty                        { $$ = new Map(); }
  | block NAME setting            {
      if ($1.has($NAME)) yyerror(@NAME, `${$NAME} is set twice`);
      $$ = $1.set($NAME, $setting);
    }
  | block error skipped           { $$ = $1; yyerrok; }
  ;

/* A bad line is skipped with the block below it, whose own errors are still found. */
skipped: EOL | EOL nested | nested;

nested: INDENT block DEDENT       { $$ = $block; };

setting
  : '=' value EOL                 { $$ = $value; }
  | ':' EOL nested                { $$ = $nested; }
  ;

value
  : NAME                          { $$ = $1; }
  | STRING                        { $$ = $1; }
  | NUMBER                        { $$ = $1; }
  | BOOLEAN                       { $$ = $1; }
  | '[' ']'                       { $$ = []; }
  | '[' values ']'                { $$ = $values; }
  ;

values
  : value                         { $$ = [$value]; }
  | values ',' value              { $$ = $1; $$.push($value); }
  ;
