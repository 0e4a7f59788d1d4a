#include <stdio.h>

static int total;

int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

#include "y.tab.c"

#include "lex.yy.c"

void run(char *text, size_t length, char *answer) {
  YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
  int status = yyparse();
  yy_delete_buffer(buffer);
  sprintf(answer, "%d values", status == 0 ? total : -1);
}
