%option case-insensitive

%%

"REM"([^A-Z0-9\n].*)?  return REM;
"PRINT"                return PRINT;
"LET"                  return LET;
"IF"                   return IF;
"THEN"                 return THEN;
"GOTO"                 return GOTO;
"GOSUB"                return GOSUB;
"RETURN"               return RETURN;
"FOR"                  return FOR;
"TO"                   return TO;
"STEP"                 return STEP;
"NEXT"                 return NEXT;
"END"                  return END;

[A-Z][A-Z0-9]*         { yylval = yytext.toUpperCase(); return NAME; }
[0-9]+                 { yylval = Number(yytext); return INTEGER; }
[0-9]*"."[0-9]+        { yylval = Number(yytext); return DECIMAL; }
\"[^"\n]*\"            { yylval = yytext.slice(1, -1); return STRING; }

[ \t]+                 ;
\n                     return EOL;
"<="|">="|"<>"|.       return yytext;
