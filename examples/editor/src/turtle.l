%%

[ \t\r\n]+         ;
"#"[^\r\n]*        return COMMENT;

let                return LET;
to                 return TO;
repeat             return REPEAT;
if                 return IF;
else               return ELSE;

[A-Za-z_][A-Za-z_0-9]*  return NAME;
[0-9]+("."[0-9]+)?      return NUMBER;
\"[^"\r\n]*\"           return STRING;
\"[^"\r\n]*             { yyerror("this string is not closed on its line"); return STRING; }

.                  return yytext;
