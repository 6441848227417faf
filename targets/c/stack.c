#if YYK_WITH_BERKELEY
/* The stack is full once it has one entry more than the grammar allows. */
#define YYK_FIRST_CAPACITY (YYINITDEPTH + 1)
#define YYK_MOST_CAPACITY (YYMAXDEPTH + 1)
#else
#define YYK_FIRST_CAPACITY YYINITDEPTH
#define YYK_MOST_CAPACITY YYMAXDEPTH
#endif

/* The stack has a move and a value in each entry. Below the top, every move is a state.
   The arrays start out inside this structure, so a shallow parse allocates nothing. */
#if YYK_WITH_PUSH
typedef struct yypstate {
#else
typedef struct {
#endif
  yyk_index_t yystacksize;
  int *yyk_states;
  yyk_value_t *yyvs;
#if YYK_WITH_LOCATIONS
  yyk_location_t *yyls;
#endif
#if YYK_WITH_PUSH
  /* 0 while a parse waits for a token, 1 before the first parse, and 2 after one. */
  int yynew;
  /* Where the parse stands while it waits. */
  int yystate, yyerrstatus;
#if YYK_WITH_PURE
  int yynerrs;
#endif
  yyk_value_t *yyvsp;
#if YYK_WITH_LOCATIONS
  yyk_location_t *yylsp;
#endif
#endif
#if YYK_WITH_RECOVERY
  yyk_planner_t yyk_planner;
  yyk_upcoming_t yyk_upcoming[YYK_QUEUE_SIZE];
#endif
#if YYK_WITH_LOCATIONS
  yyk_location_t yyk_first_locations[YYK_FIRST_CAPACITY];
#endif
  yyk_value_t yyk_first_values[YYK_FIRST_CAPACITY];
  int yyk_first_states[YYK_FIRST_CAPACITY];
} yyk_parser_t;

#if defined __cplusplus && !(YYK_PLAIN_LOCATIONS && defined YYSTYPE_IS_TRIVIAL && YYSTYPE_IS_TRIVIAL)
/* These types may have constructors. */
# define YYK_NEW(Type, Count) (new Type[YYK_CAST (yyk_size_t, Count)])
# define YYK_DELETE(Array) (delete[] (Array))
#else
# define YYK_NEW(Type, Count) YYK_CAST (Type *, YYSTACK_ALLOC (YYK_CAST (yyk_size_t, Count) * sizeof (Type)))
# define YYK_DELETE(Array) YYSTACK_FREE (Array)
#endif
#ifndef YYCOPY
# define YYCOPY(To, From, Count) \
  do { \
    yyk_index_t yyk_i; \
    for (yyk_i = 0; yyk_i < (Count); ++yyk_i) \
      (To)[yyk_i] = (From)[yyk_i]; \
  } while (0)
#endif

#include "capacity.c"

/* Any of the arrays may be missing. */
static void yyk_delete_arrays (int *yyk_states, yyk_value_t *yyk_values
                               YYK_AND_LOCATION (yyk_location_t *yyk_locations))
{
  if (yyk_states) {
    YYK_DELETE (yyk_states);
  }
  if (yyk_values) {
    YYK_DELETE (yyk_values);
  }
#if YYK_WITH_LOCATIONS
  if (yyk_locations) {
    YYK_DELETE (yyk_locations);
  }
#endif
}

static void yyk_open_stack (yyk_parser_t *yyk_parser)
{
  yyk_parser->yystacksize = YYK_FIRST_CAPACITY;
  yyk_parser->yyk_states = yyk_parser->yyk_first_states;
  yyk_parser->yyvs = yyk_parser->yyk_first_values;
#if YYK_WITH_LOCATIONS
  yyk_parser->yyls = yyk_parser->yyk_first_locations;
#endif
}

/* What the grammar's yyoverflow has allocated is the grammar's to free. */
#if !YYK_WITH_BERKELEY && defined yyoverflow
# define YYK_OWNS_STACK 0
#else
# define YYK_OWNS_STACK 1
#endif

static void yyk_close_stack (yyk_parser_t *yyk_parser)
{
  if (YYK_OWNS_STACK && yyk_parser->yyk_states != yyk_parser->yyk_first_states)
    yyk_delete_arrays (yyk_parser->yyk_states, yyk_parser->yyvs YYK_AND_LOCATION (yyk_parser->yyls));
}
