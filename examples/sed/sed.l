/* A filter, as sed would be: text that no rule matches is copied to the output. */

%%

  /* /^#/d */
^"#".*\n  ;

  /* s/colour/color/g, in any case, keeping the case of the rest */
(?i:colour)  yyout.write(yytext.slice(0, 4) + yytext.slice(5));

  /* s|\([0-9]+\)/\([0-9]+\)/\([0-9]+\)|\3-\2-\1|g */
(?<day>[0-9]{2})"/"(?<month>[0-9]{2})"/"(?<year>[0-9]{4})  {
  yyout.write(`${yygroups.year}-${yygroups.month}-${yygroups.day}`);
}

  /* s/[ \t]+$//, then s/[ \t]+/ /g */
[ \t]+$  ;
[ \t]+   yyout.write(" ");
