/* JSON's tokens, without their values. flex and tsbison both read this very file. */

%option noyywrap never-interactive nounput noinput nodefault

%%

[ \t\n\r]+  ;

"{"  return '{';
"}"  return '}';
"["  return '[';
"]"  return ']';
","  return ',';
":"  return ':';

true|false|null                                         return LITERAL;
-?(0|[1-9][0-9]*)("."[0-9]+)?([eE][-+]?[0-9]+)?         return NUMBER;
\"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*\"  return STRING;
.                                                       return YYUNDEF;
