#if YYDEBUG
# ifndef YYFPRINTF
#  define YYFPRINTF fprintf
# endif

/* The line of each rule, by its yyn. */
#include "../c/sample/rule_lines.inc"

#if YYK_WITH_CLASS
#include "print_symbol.cc"
#else
#include "../c/print_symbol.c"
#endif

# define YYK_IF_DEBUG(Code) (Code)
# define YYK_NAME(Kind) yysymbol_name (YYK_CAST (yysymbol_kind_t, Kind))
#else
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Kind, Value, Location) ((void) 0)
# define YYK_IF_DEBUG(Code) ((void) 0)
#endif

#define YYK_TRACE_SYMBOL(Title, Kind, Value, Location) \
  YY_SYMBOL_PRINT (Title, YYK_CAST (yysymbol_kind_t, Kind), Value, Location)
#define YYK_TRACE_LOOKAHEAD(Kind, Value, Location) \
  do { \
    if ((Kind) == YYK_END) \
      YYDPRINTF ((stderr, "Now at end of input.\n")); \
    else \
      YYK_TRACE_SYMBOL ("Next token is", Kind, Value, Location); \
  } while (0)

#if YYDEBUG
static void yyk_print_reduction (const yyk_parser_t *yyk_p, int yyk_is_deferred, yyk_index_t yyk_top,
                                 int yyk_rule YYK_PARAMETERS)
{
  const yyk_stack_t *yyk_arrays = &yyk_p->yyk_arrays;
  int yyk_i;
  YYK_USE_PARAMETERS ();
  YYDPRINTF ((stderr, "Reducing stack %d by rule %d (line %d):\n", -yyk_is_deferred, YYK_YYN (yyk_rule) - 1,
              yyrline[YYK_YYN (yyk_rule)]));
  for (yyk_i = 1; yyk_i <= YYK_LENGTH (yyk_rule); ++yyk_i) {
    yyk_index_t yyk_at = yyk_top - YYK_LENGTH (yyk_rule) + yyk_i;
    YYDPRINTF ((stderr, "   $%d ", yyk_i));
    YYK_TRACE_SYMBOL ("=", yyk_symbols[yyk_arrays->yyk_moves[yyk_at]], &yyk_arrays->yyk_values[yyk_at],
                      &yyk_arrays->yyk_locations[yyk_at]);
  }
}
#endif
