// A rule spans its symbols. An empty one sits at the end of what came before.
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    if (N) \
      (Current).begin = YYRHSLOC (Rhs, 1).begin; \
    else \
      (Current).begin = YYRHSLOC (Rhs, 0).end; \
    (Current).end = YYRHSLOC (Rhs, N).end; \
  } while (false)
#endif
