#if /*@slot YY*/YY/*@end*/DEBUG
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif

int yydebug;

typedef enum {
  YYK_STARTING,
  YYK_ENTERED,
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
  YYK_SHIFTED_ERROR,
  YYK_DROPPING_LOOKAHEAD,
  YYK_DROPPING
} yyk_event;

/* The numbers that the .output file gives to the state of each move, and to each rule. */
/*@slot trace-arrays*/
/*@end*/

/*@if berkeley*/
/*@slot berkeley_trace.c*/
/*@end*/
/*@else*/
/*@slot bison_trace.c*/
/*@end*/
/*@end*/

# define YYK_TRACE(Event) \
  do { \
    if (YYK_RARELY (yydebug)) \
      yyk_trace (Event, yystack, yyssp - yystack->yystates, YY_CAST (int, yyn), yychar, \
                 &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS); \
  } while (0)
#else
# define YYK_TRACE(Event) ((void) 0)
#endif
