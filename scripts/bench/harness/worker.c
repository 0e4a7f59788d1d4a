/* The process of a contestant in C; worker.ts is its twin. */
#include "usage.h"
#include <stdlib.h>
#include <string.h>

/* The contestant. Two zero bytes follow the text, so that flex can scan it in place. */
void run(char *text, size_t length, char *answer);

/* worker INPUT wall|cpu RUNS MILLISECONDS */
int main(int argc, char **argv) {
  FILE *file = argc == 5 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 2;
  fseek(file, 0, SEEK_END);
  size_t length = ftell(file);
  rewind(file);
  char *text = calloc(length + 2, 1);
  if (fread(text, 1, length, file) != length) return 1;

  clockid_t clock = strcmp(argv[2], "cpu") ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID;
  char answer[200];
  double start = clock_ms(clock);
  run(text, length, answer);
  double first = clock_ms(clock) - start;
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("{\"first\": %f, \"memory\": %f, \"answers\": [\"%s\"", first, peak_bytes(&usage), answer);

  double warm = 1e99, spent = 0;
  for (int count = 0; count < atoi(argv[3]) && spent < atof(argv[4]); count++) {
    start = clock_ms(clock);
    run(text, length, answer);
    double time = clock_ms(clock) - start;
    spent += time;
    if (time < warm) warm = time;
  }
  printf(", \"%s\"], \"warm\": %f}\n", answer, warm);
}
