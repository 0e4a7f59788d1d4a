/* Counts the lines of code, of comments and of neither, in a language whose comments nest. */

%option stack nodefault

%x COMMENT STRING

%code instance {
  const lines = { code: 0, comment: 0, blank: 0 };
  let kind: keyof typeof lines = "blank";

  /** A line that has both code and a comment counts as code. */
  function sawComment(): void {
    if (kind === "blank") kind = "comment";
  }

  function endLine(): void {
    lines[kind]++;
    kind = "blank";
  }
}

%%

<*>\n      endLine();
<*>[ \t]+  ;

  /* The stack remembers where each comment began: in code, or in another comment. */
<INITIAL,COMMENT>"/*"  { sawComment(); yy_push_state(COMMENT); }
<COMMENT>"*/"          { sawComment(); yy_pop_state(); }
<COMMENT>.             sawComment();
"//".*                 sawComment();

\"                    { kind = "code"; yy_push_state(STRING); }
<STRING>\"            { kind = "code"; yy_pop_state(); }
<STRING>\\.           |
<INITIAL,STRING>.     kind = "code";

<*><<EOF>> {
  if (YY_START !== INITIAL) console.log("the last comment or string is never closed");
  if (!YY_AT_BOL()) endLine();
  console.log(`${lines.code} code, ${lines.comment} comment, ${lines.blank} blank`);
  yyterminate();
}
