%option noyywrap
%{
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define RED "\033[31m"
#define SHOW(x) printf("%s = %d\n", #x, x)
#ifdef DEBUG
#error not this branch
#endif
char text[64], *end = text, stack[4][8], *last;
int top, counts[26];
char *pop(void) { return stack[--top]; }
char *temporary(void) { static char name[8]; static int n; sprintf(name, "t%d", n++); return name; }
void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
void reverse(char *s) {
    for (char *e = s + strlen(s) - 1; s < e; s++, e--) { char c = *s; *s = *e; *e = c; }
}
%}
%x QUOTED
%%
\"              { end = text; BEGIN QUOTED; }
<QUOTED>\\n     *end++ = '\n';
<QUOTED>\"      { *end = '\0'; reverse(text); printf(RED "%s %ld\n", text, end - text); BEGIN(0); }
<QUOTED>.|\n    *end++ = yytext[0];
'[^']*'         { yytext[yyleng - 1] = 0; puts(yytext + 1); }
[A-Z]+          { for (int i = 0; i < yyleng; i++) { counts[yytext[i] - 'A']++; yytext[i] = tolower(yytext[i]); } ECHO; }
[a-z]+(,[a-z]+)+ { for (char *w = strtok(yytext, ","); w; w = strtok(NULL, ",")) printf("<%s>", w); }
[a-z]+          { if (top < 4) strncpy(stack[top++], yytext, 7); if (last && !strcmp(last, yytext)) puts("again"); last = strdup(yytext); }
"+"             if (top > 1) printf("%s + %s\n", pop(), pop());
"@"             { char *a = temporary(), *b = temporary(); printf("%s %s\n", a, b); }
[0-9][0-9a-fx]* { char *rest; long n = strtol(yytext, &rest, 0); printf("%ld|%s|%d", n, rest, atoi(yytext)); }
"#"[^\n]*       { int a = 0, b = 0; char word[20] = "none"; float f = 0;
                  SHOW(sscanf(yytext + 1, "%d , %i %5[a-z] %f", &a, &b, word, &f));
                  swap(&a, &b); printf("%d %d %s %f %s\n", a, b, word, f, strchr(yytext, ',') ? strchr(yytext, ',') : "-"); }
"/*"            { int c;
                  { again: while ((c = input()) != '*') if (c == 0) goto open;
                  if ((c = input()) != '/') { unput(c); goto again; } }
                  open: printf("[%d]", c); }
[\x80-\xff]     printf("(%d)", yytext[0]);
%%
int main() {
    yylex();
    for (char c = 'A'; c <= 'Z'; c++) if (counts[c - 'A']) printf("%c:%02d ", c, counts[c - 'A']);
    memset(counts, 0, sizeof counts);
    printf("é %d %d %d\n", counts[0], strlen("") - 1 > 5, strcmp(text, "b") < 0);
    srand(7); SHOW(rand() % 100);
}
