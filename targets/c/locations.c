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
/* The same without a branch, where a location has no other members. An empty rule takes both steps. */
# define YYK_SPAN(Whole, First, Last) \
  YYK_USE (((Whole) = (First), (Whole).last_line = (Last).last_line, (Whole).last_column = (Last).last_column))
# define YYK_KEEP_END(Whole) \
  YYK_USE (((Whole).first_line = (Whole).last_line, (Whole).first_column = (Whole).last_column))
#else
# define YYK_USUAL_LOCATIONS 0
# define YYK_SPAN(Whole, First, Last) ((void) 0)
# define YYK_KEEP_END(Whole) ((void) 0)
#endif
