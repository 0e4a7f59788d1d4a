/* The tokens of JSON. Their names come from json.y. */

INTEGER   0|[1-9][0-9]*
FRACTION  "."[0-9]+
EXPONENT  [eE][-+]?[0-9]+
PLAIN     [^"\\\x00-\x1f]
ESCAPE    \\(["\\/bfnrt]|u[0-9A-Fa-f]{4})

%%

[ \t\n\r]+  ;

"{"    return '{';
"}"    return '}';
"["    return '[';
"]"    return ']';
","    return ',';
":"    return ':';
true   return TRUE;
false  return FALSE;
null   return NULL;

-?{INTEGER}{FRACTION}?{EXPONENT}?  { yylval = Number(yytext); return NUMBER; }

  /* Both rules match a string without escapes. The first wins, and has less to do. */
\"{PLAIN}*\"             { yylval = yytext.slice(1, -1); return STRING; }
\"({PLAIN}|{ESCAPE})*\"  { yylval = unquote(yytext); return STRING; }

  /* A good string is a longer match than this. */
\"({PLAIN}|{ESCAPE})*  {
  yyerror("the string stops short at a control character, a bad escape or the end of input");
  return YYerror;
}

.  return YYUNDEF;

%%

const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** A `\u` escape is one UTF-16 unit, so pairs of surrogates join up and lone ones stay. */
function unquote(quoted: string): string {
  let text = "";
  let done = 1;
  for (let at = quoted.indexOf("\\"); at >= 0; at = quoted.indexOf("\\", done)) {
    const letter = quoted.charAt(at + 1);
    text += quoted.slice(done, at);
    if (letter === "u") {
      done = at + 6;
      text += String.fromCharCode(parseInt(quoted.slice(at + 2, done), 16));
    } else {
      done = at + 2;
      text += CONTROLS[letter] ?? letter;
    }
  }
  return text + quoted.slice(done, -1);
}
