/* Lookahead correction (Denny and Malloy): plays the reductions that a token would cause, running no
   action and changing no stack. Returns 1 if the token is then shifted, 0 if not, or YYENOMEM. */
static int yyk_would_shift (const int *yyk_base, int yyk_token)
{
  /* The stack is that up to YYK_BASE, with YYK_COUNT of these on top. */
  int yyk_first[YYK_SLOT_LAC_CAPACITY], *yyk_pushed = yyk_first;
  yyk_index_t yyk_count = 0, yyk_capacity = sizeof yyk_first / sizeof *yyk_first;
  int yyk_move = YYK_LAC_FIRST (*yyk_base), yyk_result = YYENOMEM;
  if (yyk_capacity > YYMAXDEPTH)
    yyk_capacity = YYMAXDEPTH;
  YYK_LAC_TRACE ("LAC: checking lookahead %s:", yysymbol_name (YYK_CAST (yysymbol_kind_t, yyk_token)));
  if (yyk_token == YYK_UNKNOWN) {
    YYK_LAC_TRACE (" %s\n", "Always Err");
    return 0;
  }
  for (;;) {
    int yyk_state = yyk_move, yyk_rule = yyk_move - YYK_FUSED;
    if (yyk_rule < 0) {
      yyk_move = YYK_ACTION (yyk_state, yyk_token);
      if (yyk_move < YYK_REDUCE) {
        yyk_result = yyk_move != 0;
        if (yyk_result)
          YYK_LAC_TRACE (" S%d\n", yyk_state_numbers[YYK_LAC_MOVE (yyk_move, yyk_state, yyk_token)]);
        else
          YYK_LAC_TRACE (" %s\n", "Err");
        break;
      }
      yyk_rule = yyk_move - YYK_REDUCE;
    }
    YYK_LAC_TRACE (" R%d", YYK_YYN (yyk_rule) - 1);
    yyk_count -= YYK_LENGTH (yyk_rule);
    if (yyk_count < 0) {
      yyk_base += yyk_count;
      yyk_count = 0;
    }
    yyk_state = yyk_count ? yyk_pushed[yyk_count - 1] : *yyk_base;
    yyk_move = YYK_GOTO (yyk_state, YYK_LEFT (yyk_rule));
    yyk_move = YYK_LAC_MOVE (yyk_move, yyk_state, yyr1[YYK_YYN (yyk_rule)]);
    if (yyk_count == yyk_capacity) {
      int *yyk_larger = YYK_NULL;
      yyk_index_t yyk_i;
      yyk_capacity = yyk_next_capacity (yyk_capacity, YYMAXDEPTH, sizeof (int));
      if (yyk_capacity)
        yyk_larger = YYK_CAST (int *, YYMALLOC (YYK_CAST (yyk_size_t, yyk_capacity) * sizeof (int)));
      if (!yyk_larger) {
        YYK_LAC_TRACE (" (%s)\n", yyk_capacity ? "realloc failed" : "max size exceeded");
        break;
      }
      for (yyk_i = 0; yyk_i < yyk_count; ++yyk_i)
        yyk_larger[yyk_i] = yyk_pushed[yyk_i];
      if (yyk_pushed != yyk_first) {
        YYFREE (yyk_pushed);
      }
      yyk_pushed = yyk_larger;
    }
    YYK_LAC_TRACE (" G%d", yyk_state_numbers[yyk_move]);
    yyk_pushed[yyk_count++] = yyk_move;
  }
  if (yyk_pushed != yyk_first) {
    YYFREE (yyk_pushed);
  }
  return yyk_result;
}
