/* The tokens of device-tree source. Their names come from dts.y. */

/* A string's bytes go into the blob as they are, whatever their encoding. */
%option bytes

%{
import { integerOf, unescape } from "./literals.js";
import type { Word } from "./syntax.js";
%}

/* The same text is a name, a number or bytes by where it stands: 10 may be any of the three. */
%x VALUE BYTES COMMENT

BLANK       [ \t\r\n\f\v]
IDENTIFIER  [A-Za-z_][A-Za-z0-9_]*
NAME_CHAR   [A-Za-z0-9,._+*#?@-]
PATH        "/"({NAME_CHAR}|"/")*
TEXT        ([^"\\]|\\.)*

%%

<INITIAL,VALUE,BYTES>{
  {BLANK}+|"//".*  ;
  "/*"             yy_push_state(COMMENT);

  /* Left by the C preprocessor: it gives the number of the next line. */
  ^"#""line"?[ \t]+(?<line>[0-9]+)[ \t]+\"(?<file>{TEXT})\"([ \t]+[0-9]+)* {
    yylineno = Number(yygroups.line) - 1;
    yyfilename = yydecode(unescape(yygroups.file, yyerror));
  }

  "/include/"{BLANK}*\"(?<file>{TEXT})\" {
    const path = includes.enter(yydecode(yygroups.file), yyerror);
    if (path === undefined) return YYerror;
    yypush_buffer_state(yy_create_buffer(yyopen(path)));
  }

  <<EOF>> {
    if (!includes.leave()) yyterminate();
    yypop_buffer_state();
  }

  {IDENTIFIER}":"  { yylval = word(yytext.slice(0, -1)); return LABEL; }
  ";"              { BEGIN(INITIAL); return ';'; }
}

<COMMENT>{
  "*/"       yy_pop_state();
  [^*]+|"*"  ;
  <<EOF>>    { yyerror("a comment is never closed"); yy_pop_state(); return YYerror; }
}

<INITIAL,VALUE>{
  "&"{IDENTIFIER}                    { yylval = word(yytext.slice(1)); return REFERENCE; }
  "&{"{IDENTIFIER}?{PATH}"}"         { yylval = word(yytext.slice(2, -1)); return REFERENCE; }
  "&{"{IDENTIFIER}"}"                { yylval = word(yytext.slice(2, -1)); return REFERENCE; }
}

"/dts-v1/"           return VERSION;
"/plugin/"           return PLUGIN;
"/delete-node/"      return DELETE_NODE;
"/delete-property/"  return DELETE_PROPERTY;
"/omit-if-no-ref/"   return OMIT_IF_NO_REF;
"/memreserve/"       { BEGIN(VALUE); return MEMRESERVE; }
"="                  { BEGIN(VALUE); return '='; }
\\?{NAME_CHAR}+      { yylval = word(yytext.replace("\\", "")); return NAME; }

<VALUE>{
  "/bits/"          return BITS;
  "/incbin/"        return INCBIN;
  "["               { BEGIN(BYTES); return '['; }
  \"{TEXT}\"        { yylval = unescape(yytext.slice(1, -1), yyerror); return STRING; }
  \"                { yyerror("a string is never closed"); return YYerror; }
  [0-9][0-9A-Za-z]* { yylval = integerOf(yytext, yyerror); return NUMBER; }

  '([^'\\\n]|\\.)*' {
    const character = unescape(yytext.slice(1, -1), yyerror);
    if (character.length !== 1) yyerror(`${yydecode(yytext)} is not exactly one byte`);
    yylval = BigInt(character.charCodeAt(0) || 0);
    return NUMBER;
  }

  "<<"  return SHIFT_LEFT;
  ">>"  return SHIFT_RIGHT;
  "<="  return AT_MOST;
  ">="  return AT_LEAST;
  "=="  return EQUAL;
  "!="  return UNEQUAL;
  "&&"  return AND;
  "||"  return OR;

  /* No value holds a name, but "unexpected name" is the best report of a missing semicolon. */
  {IDENTIFIER}  { yylval = word(yytext); return NAME; }
}

<BYTES>{
  [0-9A-Fa-f]{2}  { yylval = parseInt(yytext, 16); return BYTE; }
  "]"             { BEGIN(VALUE); return ']'; }
}

<INITIAL,VALUE,BYTES>.  return yytext;

%%

/** A word keeps its place, for the errors that only the whole tree shows. */
function word(text: string): Word {
  return { text, place: { filename: yyfilename, location: yylloc, sourceLine: yyline } };
}
