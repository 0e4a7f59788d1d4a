/* An opcode or a register may be in any case; a label's case counts. The longest match makes
   "start" a label though it begins with STA, and on a tie the earlier rule wins. */

OPCODE  adc|and|asl|bcc|bcs|beq|bne|clc|cmp|cpx|dec|dex|dey|inc|inx|iny|jmp|jsr|lda|ldx|ldy|rts|sbc|sec|sta|stx|tax|txa

%%

(?i:{OPCODE})   { yylval = yytext.toUpperCase(); return OPCODE; }
(?i:[axy])      return yytext.toUpperCase();
(?i:".org")     return ORG;
(?i:".byte")    return BYTE;
(?i:".word")    return WORD;
[A-Za-z_]\w*    return LABEL;

[0-9]+          { yylval = Number(yytext); return NUMBER; }
"$"[0-9A-Fa-f]+ { yylval = parseInt(yytext.slice(1), 16); return NUMBER; }
"%"[01]+        { yylval = parseInt(yytext.slice(1), 2); return NUMBER; }
\"[ !#-~]*\"    { yylval = yytext.slice(1, -1); return STRING; }

[ \t]+|";".*    ;
.|\n            return yytext;
