/* Pebble's scanner. The names of the tokens come from pebble.y. */

%x COMMENT

%code instance {
  let openComments = 0;
}

DIGIT   [0-9]
LETTER  [A-Za-z_]

%%

[ \t\n]+  ;
"//".*    ;
"/*"      { openComments = 1; BEGIN(COMMENT); }

<COMMENT>{
  "/*"     openComments++;
  "*/"     { if (--openComments === 0) BEGIN(INITIAL); }
  .|\n     ;
  <<EOF>>  { yyerror("unclosed comment"); yyterminate(); }
}

  /* A keyword is as long a match as the name, so it must come first. */
let    return LET;
print  return PRINT;
if     return IF;
else   return ELSE;
while  return WHILE;

{LETTER}({LETTER}|{DIGIT})*  return NAME;
{DIGIT}+|0x[0-9A-Fa-f]+      { yylval = Number(yytext); return NUMBER; }

"=="  return EQ;
"!="  return NE;
"<="  return LE;
">="  return GE;
"&&"  return AND;
"||"  return OR;

[-+*/%<>!=(){};]  return yytext;

.  yyerror(`stray character ${yytext}`);
