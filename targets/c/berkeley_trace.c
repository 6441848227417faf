static const char *const yyk_token_names[] = {
#include "sample/symbol_names.inc"
  YYK_NULL
};

static void yyk_trace (yyk_event_t yyk_event, const yyk_parser_t *yyk_parser, yyk_index_t yyk_top,
                       int yyk_step, int yyk_code, const yyk_value_t *yyk_value
                       YYK_AND_LOCATION (const yyk_location_t *yyk_location) YYK_PARAMETERS)
{
  const char *yyk_prefix = YYDEBUGSTR, *yyk_token = yyk_token_names[yyk_code < 0 ? YYK_END : YYK_KIND (yyk_code)];
  int yyk_depth = YYK_CAST (int, yyk_top), yyk_state = yyk_state_numbers[yyk_parser->yyk_states[yyk_top]];
  YYK_USE (yyk_value);
#if YYK_WITH_LOCATIONS
  YYK_USE (yyk_location);
#endif
  YYK_USE_PARAMETERS ();
  switch (yyk_event) {
  case YYK_STARTING:
    YYFPRINTF (stderr, "%s[<# of symbols on state stack>]\n", yyk_prefix);
    break;
  case YYK_HAS_READ:
    YYFPRINTF (stderr, "%s[%d]: state %d, reading token %d (%s)\n", yyk_prefix, yyk_depth, yyk_state,
               yyk_code < 0 ? 0 : yyk_code, yyk_token);
    break;
  case YYK_SHIFTING:
    if (yyk_step != YYK_FUSED)
      YYFPRINTF (stderr, "%s[%d]: state %d, shifting to state %d\n", yyk_prefix, yyk_depth, yyk_state,
                 yyk_state_numbers[yyk_step]);
    break;
  case YYK_REDUCING:
    YYFPRINTF (stderr, "%s[%d]: state %d, reducing by rule %d (%s)\n", yyk_prefix, yyk_depth, yyk_state,
               YYK_YYN (yyk_step), yyrule[YYK_YYN (yyk_step)]);
    break;
  case YYK_REDUCED:
    YYFPRINTF (stderr, "%s[%d]: after reduction, shifting from state %d to %sstate %d\n", yyk_prefix, yyk_depth,
               yyk_state, yyk_state_numbers[yyk_step] == YYFINAL ? "final " : "", yyk_state_numbers[yyk_step]);
    break;
  case YYK_DISCARDING:
    YYFPRINTF (stderr, "%s[%d]: state %d, error recovery discarding token %d (%s)\n", yyk_prefix, yyk_depth,
               yyk_state, yyk_code, yyk_token);
    break;
  case YYK_POPPING:
    YYFPRINTF (stderr, "%s[%d]: error recovery discarding state %d\n", yyk_prefix, yyk_depth, yyk_state);
    break;
  case YYK_SHIFTED_ERROR:
    YYFPRINTF (stderr, "%s[%d]: state %d, error recovery shifting to state %d\n", yyk_prefix, yyk_depth,
               yyk_state, yyk_state_numbers[yyk_step]);
    break;
  case YYK_ENTERED:
  case YYK_GROWN:
  case YYK_SUSPENDING:
  case YYK_READING:
  case YYK_LOOKING:
  case YYK_POPPED:
    break;
  }
}
