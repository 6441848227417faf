#if !YYK_WITH_PURE
/* The lookahead is global, so there can be only one parser. */
static char yypstate_allocated;

#endif
/* Makes ready for a parse. The stack must be closed, or not yet have grown. */
static void yypstate_clear (yypstate *yyps)
{
  yyk_open_stack (yyps);
  yyps->yyk_states[0] = yyps->yystate = yyps->yyerrstatus = 0;
#if YYK_WITH_PURE
  yyps->yynerrs = 0;
#endif
  yyps->yyvsp = yyps->yyvs;
#if YYK_WITH_LOCATIONS
  yyps->yylsp = yyps->yyls;
#endif
}

yypstate *yypstate_new (void)
{
  yypstate *yyps;
#if !YYK_WITH_PURE
  if (yypstate_allocated)
    return YYK_NULL;
#endif
  yyps = YYK_NEW (yypstate, 1);
  if (!yyps)
    return YYK_NULL;
#if !YYK_WITH_PURE
  yypstate_allocated = 1;
  yynerrs = 0;
#endif
  yypstate_clear (yyps);
  yyps->yynew = 1;
  return yyps;
}

void yypstate_delete (yypstate *yyps)
{
  if (!yyps)
    return;
  yyk_close_stack (yyps);
#if YYK_WITH_RECOVERY
  if (!yyps->yynew)
    yyk_close_planner (&yyps->yyk_planner);
#endif
  YYK_DELETE (yyps);
#if !YYK_WITH_PURE
  yypstate_allocated = 0;
#endif
}
#if YYK_WITH_CONTEXT

/* As yypcontext_expected_tokens, for the next token to be pushed. */
YYK_MAYBE_UNUSED static int yypstate_expected_tokens (yypstate *yyps, yysymbol_kind_t yyk_expected[], int yyk_room)
{
  yypcontext_t yyk_context;
  yyk_context.yyk_top = yyps->yyk_states + (yyps->yyvsp - yyps->yyvs);
#if YYK_WITH_RECOVERY
  yyk_context.yyk_trial = YYK_NULL;
#endif
  return yypcontext_expected_tokens (&yyk_context, yyk_expected, yyk_room);
}
#endif
#if YYK_WITH_PULL

int yypull_parse (yypstate *yyps YYK_PARAMETERS)
{
  int yystatus;
#if YYK_WITH_PURE
  yyk_value_t yylval = yyk_no_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t yylloc = yyk_first_location;
#endif
#endif
  do {
#if YYK_WITH_PURE
    int yychar = YYK_LEX ();
    yystatus = yypush_parse (yyps, yychar, &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS);
#else
    yychar = YYK_LEX ();
    yystatus = yypush_parse (yyps YYK_ARGUMENTS);
#endif
  } while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int yyparse (YYK_SLOT_PARAMETERS)
{
  int yystatus;
  yypstate *yyps = yypstate_new ();
  if (!yyps) {
#if !YYK_WITH_PURE
    if (yypstate_allocated)
      return 2;
#elif YYK_WITH_LOCATIONS
    yyk_location_t yylloc = yyk_first_location;
    YYK_USE (yylloc);
#endif
    YYK_CALL_YYERROR (YYK_OVERFLOW);
    return 2;
  }
  yystatus = yypull_parse (yyps YYK_ARGUMENTS);
  yypstate_delete (yyps);
  return yystatus;
}
#endif
