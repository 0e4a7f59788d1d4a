/* Runs a command and writes what it used, as JSON, to descriptor 3.
   A process inherits its parent's peak memory, so contestants start from this small one. */
#include "usage.h"
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* timed SECONDS COMMAND... */
int main(int argc, char **argv) {
  if (argc < 3) return 2;
  double start = wall_ms();
  pid_t child = fork();
  if (child == 0) {
    alarm(atoi(argv[1]));
    execvp(argv[2], argv + 2);
    perror(argv[2]);
    _exit(127);
  }
  int status;
  struct rusage usage;
  if (wait4(child, &status, 0, &usage) < 0) return 1;
  dprintf(3, "{\"wall\": %f, \"cpu\": %f, \"memory\": %f}", wall_ms() - start, cpu_ms(&usage),
          peak_bytes(&usage));
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  if (WTERMSIG(status) == SIGALRM) fprintf(stderr, "no answer in %s seconds\n", argv[1]);
  return 128 + WTERMSIG(status);
}
