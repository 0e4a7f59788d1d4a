/* From Thompson's NFA to a DFA of four states. See Theory. */

%%

(a|b)*abb  { console.log(`matched ${yytext}`); }
