/* The line of each rule, by its yyn. */
#include "sample/rule_lines.inc"

static void yyk_print_stack (const yyk_parser_t *yyk_parser, yyk_index_t yyk_depth)
{
  yyk_index_t yyk_i;
  YYFPRINTF (stderr, "Stack now");
  for (yyk_i = 0; yyk_i <= yyk_depth; ++yyk_i)
    YYFPRINTF (stderr, " %d", yyk_state_numbers[yyk_parser->yyk_states[yyk_i]]);
  YYFPRINTF (stderr, "\n");
}

# define YYK_PRINT_ENTRY(Title, Move, Index) \
  YY_SYMBOL_PRINT (Title, YYK_CAST (yysymbol_kind_t, yyk_symbols[Move]), &yyk_parser->yyvs[Index], \
                   &yyk_parser->yyls[Index])

static void yyk_trace (yyk_event_t yyk_event, const yyk_parser_t *yyk_parser, yyk_index_t yyk_depth,
                       int yyk_step, int yyk_code, const yyk_value_t *yyvaluep
                       YYK_AND_LOCATION (const yyk_location_t *yylocationp) YYK_PARAMETERS)
{
  const int *yyk_states = yyk_parser->yyk_states;
  int yyk_i;
  switch (yyk_event) {
  case YYK_STARTING:
    YYFPRINTF (stderr, "Starting parse\n");
    break;
  case YYK_ENTERED:
    YYFPRINTF (stderr, "Entering state %d\n", yyk_state_numbers[yyk_states[yyk_depth]]);
    yyk_print_stack (yyk_parser, yyk_depth);
    break;
  case YYK_GROWN:
    YYFPRINTF (stderr, "Stack size increased to %ld\n", YYK_CAST (long, yyk_parser->yystacksize));
    break;
  case YYK_SUSPENDING:
    YYFPRINTF (stderr, "Return for a new token:\n");
    break;
  case YYK_READING:
    YYFPRINTF (stderr, "Reading a token\n");
    break;
  case YYK_LOOKING:
    if (yyk_code == 0)
      YYFPRINTF (stderr, "Now at end of input.\n");
    else
      YY_SYMBOL_PRINT ("Next token is", YYTRANSLATE (yyk_code), yyvaluep, yylocationp);
    break;
  case YYK_SHIFTING:
    YY_SYMBOL_PRINT ("Shifting", YYTRANSLATE (yyk_code), yyvaluep, yylocationp);
    break;
  case YYK_REDUCING:
    YYFPRINTF (stderr, "Reducing stack by rule %d (line %d):\n", YYK_YYN (yyk_step) - 1,
               yyrline[YYK_YYN (yyk_step)]);
    for (yyk_i = 1; yyk_i <= YYK_LENGTH (yyk_step); ++yyk_i) {
      yyk_index_t yyk_at = yyk_depth - YYK_LENGTH (yyk_step) + yyk_i;
      /* The top may be a merged state, whose symbol is an earlier one. */
      int yyk_move = yyk_at == yyk_depth ? YYK_FUSED + yyk_step : yyk_states[yyk_at];
      YYFPRINTF (stderr, "   $%d ", yyk_i);
      YYK_PRINT_ENTRY ("=", yyk_move, yyk_at);
    }
    break;
  case YYK_REDUCED:
    YYK_PRINT_ENTRY ("-> $$ =", yyk_step, yyk_depth + 1);
    break;
  case YYK_POPPED:
    yyk_print_stack (yyk_parser, yyk_depth);
    break;
  case YYK_SHIFTED_ERROR:
    YYK_PRINT_ENTRY ("Shifting", yyk_step, yyk_depth + 1);
    break;
  case YYK_HAS_READ:
  case YYK_DISCARDING:
  case YYK_POPPING:
    break;
  }
}
