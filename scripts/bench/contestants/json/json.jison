%lex
%%
[ \t\n\r]+  /* skip */
\"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*\"  return "STRING";
","      return ",";
":"      return ":";
\-?(?:"0"|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?  return "NUMBER";
"{"      return "{";
"}"      return "}";
"["      return "[";
"]"      return "]";
"true"   return "TRUE";
"false"  return "FALSE";
"null"   return "NULL";
<<EOF>>  return "EOF";
/lex

%%

document: value EOF { return $1; } ;

value
  : STRING { $$ = unquote($1); }
  | NUMBER { $$ = Number($1); }
  | TRUE { $$ = true; }
  | FALSE { $$ = false; }
  | NULL { $$ = null; }
  | "{" "}" { $$ = {}; }
  | "{" members "}" { $$ = $2; }
  | "[" "]" { $$ = []; }
  | "[" elements "]" { $$ = $2; }
  ;

members
  : STRING ":" value { $$ = {}; setMember($$, unquote($1), $3); }
  | members "," STRING ":" value { setMember($1, unquote($3), $5); }
  ;

elements
  : value { $$ = [$1]; }
  | elements "," value { $1.push($3); }
  ;
