/* The tokens of GraphQL. Their names come from graphql.y. */

%{
import { blockStringValue, stringValue } from "./strings.js";
%}

INTEGER    -?(0|[1-9][0-9]*)
NUMBER     {INTEGER}("."[0-9]+)?([eE][-+]?[0-9]+)?

/* Half of a surrogate pair is no source character. */
PLAIN      [^"\\\n\r\u{D800}-\u{DFFF}]
HEX        [0-9A-Fa-f]
ESCAPE     \\(["\\/bfnrt]|u{HEX}{4}|u"{"{HEX}{1,8}"}")

/* Inside a block string, three quotes come only after a backslash. */
QUOTES     \"{0,2}
BLOCK      ({QUOTES}(\\{QUOTES})*([^"\\\u{D800}-\u{DFFF}]|\\\"{3}))*

/* Where a directive may stand. DIRECTIVE_DEFINITION is newer than the specification. */
IN_QUERY   QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_SPREAD|INLINE_FRAGMENT
IN_SCHEMA  SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|ENUM_VALUE|INPUT_OBJECT
DEFINED    FRAGMENT|VARIABLE|FIELD|ARGUMENT|INPUT_FIELD|DIRECTIVE

%%

[ \t\n\r,\u{FEFF}]+             ;
"#"[^\n\r\u{D800}-\u{DFFF}]*    ;

[!$&():=@\[\]{|}]  return yytext;
"..."              return SPREAD;

true          return TRUE;
false         return FALSE;
null          return NULL;
query         return QUERY;
mutation      return MUTATION;
subscription  return SUBSCRIPTION;
fragment      return FRAGMENT;
on            return ON;
extend        return EXTEND;
schema        return SCHEMA;
scalar        return SCALAR;
type          return TYPE;
interface     return INTERFACE;
implements    return IMPLEMENTS;
union         return UNION;
enum          return ENUM;
input         return INPUT;
directive     return DIRECTIVE;
repeatable    return REPEATABLE;

{IN_QUERY}|{IN_SCHEMA}|{DEFINED}_DEFINITION  return LOCATION;

[A-Za-z_][A-Za-z0-9_]*  return NAME;

{INTEGER}               return INT;
{NUMBER}                return FLOAT;
{NUMBER}[A-Za-z0-9_.]   { yyerror(`${yytext} is not the start of a number`); return YYerror; }

  /* Both rules match a string without escapes. The first wins, and has less to do. */
\"{PLAIN}*\"             { yylval = yytext.slice(1, -1); return STRING; }
\"({PLAIN}|{ESCAPE})*\"  {
  const value = stringValue(yytext.slice(1, -1));
  if (value === undefined) {
    yyerror("the string has a \\u escape that is no Unicode character");
    return YYerror;
  }
  yylval = value;
  return STRING;
}
\"{3}{BLOCK}\"{3}        { yylval = blockStringValue(yytext.slice(3, -3)); return BLOCK_STRING; }

  /* A good string is a longer match than these. */
\"{3}                    { yyerror("the block string is never closed"); return YYerror; }
\"({PLAIN}|{ESCAPE})*    {
  yyerror("the string stops short at a bad escape, or at the end of the line");
  return YYerror;
}

.  return YYUNDEF;
