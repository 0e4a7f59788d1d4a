#include "lex.yy.c"

enum { NAME = 258 };

void run(char *text, size_t length, char *answer) {
  YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
  long tokens = 0, names = 0, characters = 0;
  for (int token = yylex(); token != 0; token = yylex()) {
    tokens++;
    if (token == NAME) names++;
    characters += yyleng;
  }
  yy_delete_buffer(buffer);
  sprintf(answer, "%ld tokens, %ld names, %ld characters", tokens, names, characters);
}
