/* A program that includes every standard header of C11. */
#include <assert.h>
#include <complex.h>
#include <ctype.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <inttypes.h>
#include <iso646.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <tgmath.h>
#include <threads.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>

typedef struct node node;
struct node {
  node *next;
  union { int32_t number; char text[8]; };
  unsigned flag : 1, : 0;
  alignas(16) double weights[2];
};
static_assert(offsetof(node, weights[1]) > 0 and alignof(node) == 16, "layout");

enum colour { RED, GREEN = RED + 2, BLUE, };
static thread_local jmp_buf escape;
static _Atomic(long) total;

#define kind_of(x) _Generic((x), int: "int", double: "double", default: "other")

static noreturn void give_up(void) { longjmp(escape, 1); }

static int sum(int count, ...) {
  va_list rest;
  va_start(rest, count);
  int result = 0;
  while (count-- > 0) result += va_arg(rest, int);
  va_end(rest);
  return result;
}

static int trace(size_t n, const int matrix[static restrict n][n]) {
  int result = 0;
  for (size_t node = 0; node < n; ++node)
    if (matrix[node][node]) result += matrix[node][node];
  node last = {.number = result, .weights[1] = 0x1.8p1};
  return last.number * (int)last.weights[1];
}

static int subtract(a, b) int a; register int b; { return a - b - 1; }

static int (*choose(bool wanted))(int, int) { return wanted ? subtract : NULL; }

int main(void) {
  double complex z = 3 + 4.0 * I;
  atomic_fetch_add(&total, 1L << 4 | 3 * ~1 % 5 >> 1);
  assert(isdigit('7') && errno >= 0);
  printf("%g %s %" PRId64 "\n", fabs(z), kind_of(sqrt(2.0)), (int64_t)atomic_load(&total));
  printf("%d %d\n", sum(3, 1, 2, 3), trace(2, (const int[][2]){{1, 2}, [1] = {3, 4}}));
  printf("%d %zu %zu\n", choose(true)(9, 2), wcslen(L"wide"), sizeof U'\u00e9');
  enum colour colour = RED;
  do {
    switch (colour) {
      case RED: continue;
      case GREEN: goto done;
      default: break;
    }
  } while (++colour < BLUE);
done:
  if (setjmp(escape) == 0) give_up(); else puts("back");
  return colour == GREEN ? EXIT_SUCCESS : EXIT_FAILURE;
}
