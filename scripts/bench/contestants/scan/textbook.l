/* The tokens of the C-like language, as a textbook writes them. flex and tsbison both read this,
   after a line that declares `lines`. */

%option noyywrap never-interactive nounput noinput
%x COMMENT

letter  [A-Za-z_]
digit   [0-9]

%%

[ \t]+         { /* no token */ }
\n             { lines++; }
"//".*         { /* a comment */ }
"/*"           { BEGIN(COMMENT); }
<COMMENT>"*/"  { BEGIN(INITIAL); }
<COMMENT>\n    { lines++; }
<COMMENT>.     { /* a comment */ }

"auto"     { return 300; }
"break"    { return 301; }
"case"     { return 302; }
"char"     { return 303; }
"const"    { return 304; }
"continue" { return 305; }
"default"  { return 306; }
"do"       { return 307; }
"double"   { return 308; }
"else"     { return 309; }
"enum"     { return 310; }
"extern"   { return 311; }
"float"    { return 312; }
"for"      { return 313; }
"goto"     { return 314; }
"if"       { return 315; }
"int"      { return 316; }
"long"     { return 317; }
"register" { return 318; }
"return"   { return 319; }
"short"    { return 320; }
"signed"   { return 321; }
"sizeof"   { return 322; }
"static"   { return 323; }
"struct"   { return 324; }
"switch"   { return 325; }
"typedef"  { return 326; }
"union"    { return 327; }
"unsigned" { return 328; }
"void"     { return 329; }
"volatile" { return 330; }
"while"    { return 331; }

{letter}({letter}|{digit})*  { return 258; }
{digit}+("."{digit}+)?       { return 259; }
\"([^"\\\n]|\\.)*\"          { return 260; }

"->"  { return 400; }
"++"  { return 401; }
"+="  { return 402; }
"-="  { return 403; }
"=="  { return 404; }
"!="  { return 405; }
"<="  { return 406; }
">="  { return 407; }
"&&"  { return 408; }
"||"  { return 409; }
.     { return yytext[0]; }
