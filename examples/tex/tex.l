/* Rewrites TeX's $...$ and $$...$$ as LaTeX's \(...\) and \[...\]. The same mark opens and
   closes, so a start condition must remember which is next. */

%x INLINE DISPLAY

%code instance {
  let openedAt = 0;
}

%%

  /* Neither \$ nor a dollar in a comment counts. */
<*>\\.|"%".*  ECHO;

"$"            { yyout.write("\\("); openedAt = yylineno; BEGIN(INLINE); }
<INLINE>"$"    { yyout.write("\\)"); BEGIN(INITIAL); }
"$$"           { yyout.write("\\["); openedAt = yylineno; BEGIN(DISPLAY); }
<DISPLAY>"$$"  { yyout.write("\\]"); BEGIN(INITIAL); }

<INLINE,DISPLAY><<EOF>> {
  yyerror(`the formula that starts on line ${openedAt} is never closed`);
  yyterminate();
}
