/* Gives each value of a GLR parser a number of its own, so that a trace shows what became of it.
   Tokens have the numbers below 1000. */
#include <stdarg.h>
#include <stdio.h>

/* Bison takes long to fill its usual 10000 entries. */
#define YYMAXDEPTH 1500

/* This looks inside the engines: the manual offers no way to tell. */
#ifdef YYYAKKA
#define IS_DEFERRED (yyk_mode == YYK_REPLAYING)
#else
#define IS_DEFERRED (yyk == -1)
#endif

static int last_value, tokens_read;

/* The arguments are the COUNT values that the action uses up. */
static int construct(int id, int is_deferred, int count, ...) {
  va_list values;
  log_action(id, 0);
  printf(" %s makes %d of", is_deferred ? "late" : "now", ++last_value);
  va_start(values, count);
  while (count-- > 0)
    printf(" %d", va_arg(values, int));
  va_end(values);
  printf(" ;");
  return last_value;
}

static int merge(YYSTYPE first, YYSTYPE second) {
  printf("\nmerge makes %d of %d %d ;", ++last_value, first.v, second.v);
  return last_value;
}

static int other_merge(YYSTYPE first, YYSTYPE second) { return merge(first, second); }
