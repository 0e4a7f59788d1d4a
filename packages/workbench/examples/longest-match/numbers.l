/* A scanner alone. On "1..5" it reads "1."
   in the hope of a fraction, and must back up. */

%x COMMENT

%%

[0-9]+             console.log("integer", yytext);
[0-9]+"."[0-9]+    console.log("real", yytext);
".."               console.log("range");
[ \t\n]+           ;

"/*"               BEGIN(COMMENT);
<COMMENT>"*/"      BEGIN(INITIAL);
<COMMENT>.|\n      ;
<COMMENT><<EOF>>   {
  console.error("the comment has no end");
  yyterminate();
}
