#include <stdio.h>
#include <stdlib.h>

extern int *input, length, next;
extern long result;

static inline long *box (long value)
{
  long *boxed = malloc (sizeof *boxed);
  *boxed = value;
  return boxed;
}

static inline long reduce (long rule)
{
  printf ("reduce %ld\n", rule);
  return rule;
}

static inline long fold (long sum, long *boxed)
{
  sum = (sum * 31 + *boxed) % 1000003;
  free (boxed);
  return sum;
}
