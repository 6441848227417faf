#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
/* A rule spans its symbols. An empty one sits at the end of what came before. */
#ifndef YYLLOC_DEFAULT
# define YYK_USUAL_LOCATIONS (sizeof (YYLTYPE) == 4 * sizeof (int))
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    (Current).first_line = (N) ? YYRHSLOC (Rhs, 1).first_line : YYRHSLOC (Rhs, 0).last_line; \
    (Current).first_column = (N) ? YYRHSLOC (Rhs, 1).first_column : YYRHSLOC (Rhs, 0).last_column; \
    (Current).last_line = YYRHSLOC (Rhs, N).last_line; \
    (Current).last_column = YYRHSLOC (Rhs, N).last_column; \
  } while (0)
#else
# define YYK_USUAL_LOCATIONS 0
#endif
