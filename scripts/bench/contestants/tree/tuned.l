/* The tokens of language.y. */

%%

[ \t\n]+                      ;
"//".*                        ;
"/*"([^*]|"*"+[^*/])*"*"+"/"  ;

auto|char|const|double|extern|float|int|long|register  return TYPE_WORD;
short|signed|static|typedef|unsigned|void|volatile     return TYPE_WORD;
enum|struct|union                                      return TAG_WORD;

break     return BREAK;
case      return CASE;
continue  return CONTINUE;
default   return DEFAULT;
do        return DO;
else      return ELSE;
for       return FOR;
goto      return GOTO;
if        return IF;
return    return RETURN;
sizeof    return SIZEOF;
switch    return SWITCH;
while     return WHILE;

[A-Za-z_][A-Za-z0-9_]*  return NAME;
[0-9]+("."[0-9]+)?      { yylval = Number(yytext); return NUMBER; }
\"([^"\\\n]|\\.)*\"     return STRING;

"->"  return ARROW;
"++"  return INCREMENT;
"+="  return ADD_TO;
"-="  return TAKE_FROM;
"=="  return EQ;
"!="  return NE;
"<="  return LE;
">="  return GE;
"&&"  return AND;
"||"  return OR;
.     return yytext;
