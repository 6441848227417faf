/* Grammars for bison's GLR parsers count on these. */
#include <limits.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../c/sizes.h"

#include "../c/bison_names.h"

#include "../c/settings.c"

#include "../c/tables.c"
#if YYK_WITH_BYPASS

#include "../c/bypass.c"

/* Branches take every step, since two of them may meet at any symbol. So does a parser that can
   trace. */
#define YYK_EVERY_STEP(Move, State, Kind) yyk_plain_move (Move, State, Kind)
#else
#define YYK_EVERY_STEP(Move, State, Kind) (+(Move))
#endif

/* The move YYK_CONTEST + i splits the parser. From yyk_contests[i] on come the rules that new
   branches reduce, then 0, then the move of the old branch. Other arrays are by rule: its %dprec,
   the number of its %merge function, and whether it is a predicate. */
#define YYK_CONTEST (YYK_REDUCE + YYK_RULE_COUNT)
#include "sample/contests.inc"

static int yyk_move_without_split (int yyk_move)
{
  if (yyk_move < YYK_CONTEST)
    return yyk_move;
  for (yyk_move -= YYK_CONTEST; yyk_contests[yyk_move];)
    ++yyk_move;
  return yyk_contests[yyk_move + 1];
}

#if YYK_WITH_DEAD_ENDS
/* %nonassoc has left these states no move, so no token is needed to find the error. */
static int yyk_is_dead_end (yyk_index_t yyk_state)
{
  switch (yyk_state) {
YYK_SLOT_DEAD_ENDS
    return 1;
  default:
    return 0;
  }
}
#else
#define yyk_is_dead_end(State) 0
#endif

#include "../c/variables.c"
#if YYK_WITH_LOCATIONS && !YYK_WITH_PURE
static YYLTYPE yyk_first_location YYK_FIRST_LOCATION;
#endif

#define YYK_NO_CODE (-2)
#define YYK_LEX() yylex (YYK_SLOT_LEXER_ARGUMENTS)

#include "memory.c"

#include "trace.c"

#include "../c/destructor.c"
#define YYK_DISCARD(Title, Kind, Value, Location) \
  yydestruct (Title, YYK_CAST (yysymbol_kind_t, Kind), Value YYK_AND_LOCATION (Location) YYK_ARGUMENTS)
#if YYK_WITH_CONTEXT

#include "../c/messages.c"
#endif

#include "branches.c"

#include "replay.c"

#include "engine.c"
