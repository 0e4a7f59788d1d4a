/* The tokens of C11 (ISO/IEC 9899:2011, 6.4) after preprocessing, with GNU's spellings. */

%code {
import type * as C from "./tree.js";
}

%x COMMENT

blank       [ \t\v\f\r]
space       [ \t\v\f\r\n]
digit       [0-9]
hex         [0-9A-Fa-f]
universal   \\u{hex}{4}|\\U{hex}{8}
letter      [A-Za-z_$]|[^\x00-\x7f]|{universal}
identifier  {letter}({letter}|{digit})*

long        [lL]|ll|LL
integer     ([1-9]{digit}*|0[0-7]*|0[xX]{hex}+|0[bB][01]+)([uU]{long}?|{long}[uU]?)?

exponent    [eE][+-]?{digit}+
decimal     ({digit}*"."{digit}+|{digit}+"."){exponent}?|{digit}+{exponent}
hexadecimal 0[xX]({hex}*"."{hex}+|{hex}+"."?)[pP][+-]?{digit}+
precision   [fFlLqQwW]|[fF](16|32|64|128)x?|d[fdl]|D[FDL]
floating    ({decimal}|{hexadecimal})({precision}[ijIJ]?|[ijIJ]{precision}?)?

/* All that the preprocessor takes for one number, valid or not (6.4.8). */
number      "."?{digit}({letter}|{digit}|"."|[eEpP][+-])*

/* These two stop before the closing quote. */
character   [LuU]?'([^'\\\n]|\\.)*
in_string   [^"\\\n]|\\.
string      (u8|[LuU])?\"{in_string}*

%%

{space}  ;
"//".*   ;
"/*"     BEGIN(COMMENT);
<COMMENT>{
  "*/"       BEGIN(INITIAL);
  [^*]+|"*"  ;
  <<EOF>>    { yyerror("this comment is never closed"); return YYEOF; }
}

^{blank}*#{blank}*(line{blank}+)?(?<line>{digit}+)({blank}+\"(?<file>{in_string}*)\")?.*  {
  if (yygroups.file) yyfilename = yygroups.file.replace(/\\(.)/g, "$1");
  yylineno = Number(yygroups.line) - 1; // The marker's own line break is still to come.
}
^{blank}*#{blank}*(pragma|ident).*  ;
^{blank}*#.*                        yyerror("preprocess this file first, with gcc -E");

"typedef"|"extern"|"auto"             { yylval = yytext as C.StorageClass; return STORAGE_CLASS; }
"_Thread_local"|"__thread"            { yylval = "_Thread_local"; return STORAGE_CLASS; }
"const"|"__const""__"?                { yylval = "const"; return QUALIFIER; }
"restrict"|"__restrict""__"?          { yylval = "restrict"; return QUALIFIER; }
"volatile"|"__volatile""__"?          { yylval = "volatile"; return QUALIFIER; }
"inline"|"__inline""__"?              { yylval = "inline"; return FUNCTION_SPECIFIER; }
"_Noreturn"                           { yylval = "_Noreturn"; return FUNCTION_SPECIFIER; }
"signed"|"__signed""__"?              { yylval = "signed"; return BASIC_TYPE; }
"_Complex"|"__complex""__"?           { yylval = "_Complex"; return BASIC_TYPE; }

"void"|"char"|"short"|"int"|"long"|"float"|"double"|"unsigned"|"_Bool"|"_Imaginary"  |
"_Float"(16|32|64|128|32x|64x)|"_Decimal"(32|64|128)|"__float"(80|128)               |
"__int128"|"__auto_type"                                                             return BASIC_TYPE;

"break"                     return BREAK;
"case"                      return CASE;
"continue"                  return CONTINUE;
"default"                   return DEFAULT;
"do"                        return DO;
"else"                      return ELSE;
"enum"                      return ENUM;
"for"                       return FOR;
"goto"                      return GOTO;
"if"                        return IF;
"register"                  return REGISTER;
"return"                    return RETURN;
"sizeof"                    return SIZEOF;
"static"                    return STATIC;
"struct"                    return STRUCT;
"switch"                    return SWITCH;
"union"                     return UNION;
"while"                     return WHILE;
"_Alignas"                  return ALIGNAS;
"_Alignof"|"__alignof""__"? return ALIGNOF;
"_Atomic"                   return ATOMIC;
"_Generic"                  return GENERIC;
"_Static_assert"            return STATIC_ASSERT;

"__extension__"             ; /* It only turns off gcc's warnings. */
"__attribute""__"?          return ATTRIBUTE;
"__"(real|imag)"__"?        return COMPLEX_PART;
"__builtin_offsetof"        return OFFSETOF;
"__builtin_"(va_arg|types_compatible_p|convertvector)  return BUILTIN;

  /* ISO C leaves `asm` and `typeof` to programs, so they are keywords only where they look it. */
"__asm""__"?                                           |
"asm"/{space}*"("|{space}+("__"|volatile|inline|goto)  return ASM;
"__typeof""__"?                                        |
"typeof"/{space}*"("                                   return TYPEOF;

{identifier}    return scopes.isType(yytext) ? TYPEDEF_NAME : IDENTIFIER;

{integer}       return INTEGER;
{floating}      return FLOATING;
{number}        { yyerror(`invalid number ${yytext}`); return INTEGER; }
[LuU]?''        { yyerror("empty character constant"); return CHARACTER; }
{character}'    return CHARACTER;
{string}\"      return STRING;
{character}     |
{string}        { yyerror("this quote is not closed on its line"); return YYerror; }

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
"<:"   return '[';
":>"   return ']';
"<%"   return '{';
"%>"   return '}';

([-+*/%&^|]|"<<"|">>")"="  return COMPOUND_ASSIGNMENT;
.                          return yytext;
