/* The tokens of C, as the preprocessor leaves a piece of a grammar or a scanner. */

digit       [0-9]
hex         [0-9A-Fa-f]
identifier  [A-Za-z_][A-Za-z0-9_]*
size        [lL]|ll|LL
exponent    [eE][+-]?{digit}+
reference   [$@](<[^>\n]*>)?("$"|-?{digit}+|{identifier}|"["[^\]\n]*"]")

%%

[ \t\v\f\r\n]+|\\\n  ;
"//".*|"/*"([^*]|"*"+[^*/])*"*"+"/"  c.comments.push(c.at(yylloc));

typedef|extern|static|auto|register|const|volatile|restrict|inline|_Noreturn  return MODIFIER;
void|char|short|int|long|float|double|signed|unsigned|_Bool                   return BASIC_TYPE;

"break"       return BREAK;
"case"        return CASE;
"continue"    return CONTINUE;
"default"     return DEFAULT;
"do"          return DO;
"else"        return ELSE;
"enum"        return ENUM;
"for"         return FOR;
"goto"        return GOTO;
"if"          return IF;
"return"      return RETURN;
"sizeof"      return SIZEOF;
"struct"      return STRUCT;
"switch"      return SWITCH;
"union"       return UNION;
"while"       return WHILE;
"va_arg"      return VA_ARG;
"BEGIN"       return c.isScanner ? BEGIN_CONDITION : IDENTIFIER;

  /* The preprocessor writes these for the directives that leave something behind. */
"__constant"  return CONSTANT;
"__macro"     return MACRO;
"__include"   return INCLUDE;

{identifier}  return c.isType(yytext) ? TYPEDEF_NAME : IDENTIFIER;
{reference}   return IDENTIFIER;

([1-9]{digit}*|0[0-7]*|0[xX]{hex}+|0[bB][01]+)([uU]{size}?|{size}[uU]?)?      return INTEGER;
(({digit}*"."{digit}+|{digit}+"."){exponent}?|{digit}+{exponent})[fFlL]?      return FLOATING;
'([^'\\\n]|\\.)+'                                                             return CHARACTER;
\"([^"\\\n]|\\(.|\n))*\"                                                      return STRING;

"..."  return ELLIPSIS;
"->"   return ARROW;
"++"   return INCREMENT;
"--"   return DECREMENT;
"<<"   return SHIFT_LEFT;
">>"   return SHIFT_RIGHT;
"<="   return LESS_EQUAL;
">="   return GREATER_EQUAL;
"=="   return EQUAL;
"!="   return NOT_EQUAL;
"&&"   return AND;
"||"   return OR;

([-+*/%&^|]|"<<"|">>")"="  return COMPOUND_ASSIGNMENT;
.                          return yytext;
