/* Copies a file, with each line #include "name" replaced by that file. */

%{
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
%}

%%

^"#include"[ \t]*\"(?<name>[^"\n]+)\"[ \t]*\n?  {
  const path = join(dirname(yyfilename ?? "."), yygroups.name);
  if (existsSync(path)) yypush_buffer_state(yy_create_buffer(yyopen(path)));
  else yyerror(`cannot find ${path}`);
}

  /* Each buffer has its own name and line count. */
"__FILE__"  yyout.write(yyfilename ?? "");
"__LINE__"  yyout.write(String(yylineno));

<<EOF>> {
  yypop_buffer_state();
  if (!YY_CURRENT_BUFFER) yyterminate();
}
