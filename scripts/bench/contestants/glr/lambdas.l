/* flex and tsbison both read this very file. */

%option noyywrap never-interactive nounput noinput

%%

[ \t\r\n]+               { /* no token */ }
"let"                    { return LET; }
"=>"                     { return ARROW; }
[A-Za-z_][A-Za-z0-9_]*   { return NAME; }
[0-9]+                   { return NUMBER; }
.                        { return yytext[0]; }
