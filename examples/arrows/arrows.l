%%
[0-9]+              { yylval = Number(yytext); return NUM; }
"let"               return LET;
"=>"                return ARROW;
[A-Za-z_][A-Za-z0-9_]*  return NAME;
[ \t\r\n]+|"//".*   ;
.                   return yytext;
