/* Where a syntax error was found. */
typedef struct {
  const int *yyk_top;
  yysymbol_kind_t yytoken;
#if YYK_WITH_RECOVERY
  const char *yyk_message;
  /* The planner's, which has its shortcuts through a deep stack; or null. */
  yyk_trial_t *yyk_trial;
#endif
#if YYK_WITH_LOCATIONS
  yyk_location_t *yylloc;
#endif
} yypcontext_t;

/* Stores the expected tokens and returns their number: 0 if there are more than YYK_ROOM, or
   YYENOMEM. Without an array it only counts. */
YYK_MAYBE_UNUSED static int yypcontext_expected_tokens (const yypcontext_t *yyk_context,
                                                        yysymbol_kind_t yyk_expected[], int yyk_room)
{
  int yyk_count = 0, yyk_token;
#if YYK_WITH_BYPASS && !YYK_WITH_LAC
  int yyk_state = YYK_PLAIN (*yyk_context->yyk_top);
#elif !YYK_WITH_LAC && !YYK_WITH_RECOVERY
  int yyk_state = *yyk_context->yyk_top;
#endif
  for (yyk_token = 0; yyk_token < YYNTOKENS; ++yyk_token) {
    int yyk_found;
    if (yyk_token == YYK_ERROR || yyk_token == YYK_UNKNOWN)
      continue;
#if YYK_WITH_LAC || YYK_WITH_RECOVERY
#if YYK_WITH_RECOVERY
    if (yyk_context->yyk_trial)
      yyk_found = yyk_verdict_on (yyk_context->yyk_trial, yyk_token);
    else
      yyk_found = yyk_would_shift (yyk_context->yyk_top, yyk_token);
#else
    yyk_found = yyk_would_shift (yyk_context->yyk_top, yyk_token);
#endif
    if (yyk_found == YYENOMEM)
      return YYENOMEM;
#else
    yyk_found = YYK_ACTION (yyk_state, yyk_token);
    if (yyk_found == YYK_DEFAULT (yyk_state))
      continue;
#if YYK_WITH_CONTESTS
    yyk_found = yyk_move_without_split (yyk_found);
#endif
#endif
    if (!yyk_found)
      continue;
    if (yyk_expected && yyk_count == yyk_room)
      return 0;
    if (yyk_expected)
      yyk_expected[yyk_count] = YYK_CAST (yysymbol_kind_t, yyk_token);
    ++yyk_count;
  }
  if (yyk_expected && yyk_count == 0 && yyk_room > 0)
    yyk_expected[0] = YYK_CAST (yysymbol_kind_t, YYK_NO_KIND);
  return yyk_count;
}
#if YYK_WITH_CUSTOM_ERRORS

YYK_MAYBE_UNUSED static yysymbol_kind_t yypcontext_token (const yypcontext_t *yyk_context)
{
  return yyk_context->yytoken;
}
#if YYK_WITH_RECOVERY

/* What yyerror would have been given. */
YYK_MAYBE_UNUSED static const char *yypcontext_message (const yypcontext_t *yyk_context)
{
  return yyk_context->yyk_message;
}
#endif
#if YYK_WITH_LOCATIONS

YYK_MAYBE_UNUSED static YYLTYPE *yypcontext_location (const yypcontext_t *yyk_context)
{
  return yyk_context->yylloc;
}
#endif

static int yyreport_syntax_error (const yypcontext_t *yyk_context YYK_PARAMETERS);
#endif
#if YYK_WITH_LISTED_TOKENS

#include "describe.c"
#endif
