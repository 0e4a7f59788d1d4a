/* Turns changes of indentation into INDENT and DEDENT tokens, as Python's scanner does. */

%code instance {
  /** The indentation of each open block. */
  const widths = [0];

  function indentTo(width: number): void {
    if (width > widths.at(-1)!) {
      widths.push(width);
      yyqueue(INDENT);
    }
    while (width < widths.at(-1)!) {
      // A line between two levels counts as of the deeper one, so that no more errors follow.
      if (width > widths.at(-2)!) return yyerror("this indentation matches no line above");
      widths.pop();
      yyqueue(DEDENT);
    }
  }
}

/* INITIAL is the start of a line, and LINE is the rest of it. */
%x LINE

COMMENT  "#".*

%%

[ \t]*{COMMENT}?\n     ;
[ \t]*{COMMENT}?       ;
" "*\t[ \t]*/[^ \t\n#] { yyerror("indent with spaces, not tabs"); BEGIN(LINE); }
" "*[^ \t\n#]          { yyless(yyleng - 1); indentTo(yyleng); BEGIN(LINE); }
<<EOF>>                { indentTo(0); yyterminate(); }

<LINE>{
  "true"|"false"       { yylval = yytext === "true"; return BOOLEAN; }
  "-"?[0-9]+("."[0-9]+)? { yylval = Number(yytext); return NUMBER; }
  [\p{L}_][\p{L}0-9_.-]* return NAME;
  \"([^"\\\n]|\\["\\])*\" { yylval = yytext.slice(1, -1).replace(/\\(.)/g, "$1"); return STRING; }
  [ \t]+|{COMMENT}     ;
  \n                   { BEGIN(INITIAL); return EOL; }
  <<EOF>>              { BEGIN(INITIAL); return EOL; }
  .                    return yytext;
}
