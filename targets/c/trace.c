#if YYDEBUG
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif

typedef enum {
  YYK_STARTING,
  YYK_ENTERED,
  YYK_GROWN,
  YYK_SUSPENDING,
  YYK_READING,
  YYK_HAS_READ,
  YYK_LOOKING,
  YYK_SHIFTING,
  YYK_REDUCING,
  YYK_REDUCED,
  YYK_DISCARDING,
  YYK_POPPING,
  YYK_POPPED,
  YYK_SHIFTED_ERROR
} yyk_event_t;

#if YYK_WITH_BERKELEY
#include "berkeley_trace.c"
#else
#include "print_symbol.c"

#include "bison_trace.c"
#endif

#if YYK_WITH_BYPASS
/* A trace may be switched on in the middle of a parse. */
static void yyk_settle_stack (int *yyk_entry, const int *yyk_top)
{
  for (; yyk_entry < yyk_top; ++yyk_entry)
    yyk_settle (yyk_entry, yyk_symbols[yyk_entry[1]]);
}

# define YYK_SETTLE_STACK() yyk_settle_stack (yyk_parser->yyk_states, yyk_top)
#else
# define YYK_SETTLE_STACK() ((void) 0)
#endif
# define YYK_IS_TRACING YYK_RARELY (yydebug)
/* STEP is the move that is being made, or the rule that is being reduced. */
# define YYK_TRACE(Event, Step) \
  do { \
    if (YYK_IS_TRACING) { \
      YYK_SETTLE_STACK (); \
      yyk_trace (Event, yyk_parser, yyk_top - yyk_parser->yyk_states, YYK_CAST (int, Step), yychar, \
                 &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS); \
    } \
  } while (0)
#else
# define YYK_IS_TRACING 0
# define YYK_TRACE(Event, Step) ((void) 0)
#if !YYK_WITH_BERKELEY
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Kind, Value, Location)
#endif
#endif
