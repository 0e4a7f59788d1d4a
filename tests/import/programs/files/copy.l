%{
#include <stdio.h>
int words;
#define YY_USER_ACTION words += yyleng > 1;
%}
%%
[a-z]+  fprintf(yyout, "%d:%s", yylineno, yytext);
\s\d"!"  ECHO; ECHO;
%%
int yywrap() { return 1; }

int main(int argc, char **argv) {
    char line[8];
    int n, c;
    FILE *log;
    if (scanf("%d", &n) != 1) { perror("no number"); return 3; }
    getchar();
    if (fgets(line, sizeof line, stdin)) printf("%d %d <%s>\n", argc, n, line);
    if (!(log = fopen("missing", "r"))) perror("missing");
    yylex();
    if (argc > 1 && (yyin = fopen(*++argv, "r")) == NULL) return 1;
    yyout = fopen("out.txt", "w");
    yylex();
    fclose(yyin);
    fclose(yyout);
    log = fopen("out.txt", "a+");
    fprintf(log, "%5d words\n", words);
    rewind(log);
    while ((c = fgetc(log)) != EOF) putchar(c);
    return feof(log) ? 0 : 9;
}
