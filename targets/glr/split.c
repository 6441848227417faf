yyk_at_limit:
  YYK_SAVE_TOP ();
  if (yyk_mode == YYK_REPLAYING) {
    YYK_RESTORE_LOOKAHEAD ();
    YYK_HAND_BACK ();
    if (!yyk_take_result (yyk_p))
      goto yyk_exhausted;
    goto yyk_replay_next;
  }
#if YYK_WITH_PREDICATES
  if (yyk_mode == YYK_TESTING) {
    yyk_p->yyk_depth = yyk_depth_before_test;
    if (!yyk_defer (yyk_p, yyk_p->yyk_wanted.yyk_rule))
      goto yyk_exhausted;
    goto yyk_advance_next;
  }
#endif
  if (!yyk_grow_stack (yyk_p))
    goto yyk_exhausted;
  YYK_LOAD_TOP ();
  goto yyk_entered;

  /* The lookahead has several moves. */
yyk_split:
  YYK_SAVE_TOP ();
  if (!yyk_begin_split (yyk_p))
    goto yyk_exhausted;
yyk_offer_token:
  if (!yyk_offer (yyk_p, yychar, &yylval YYK_AND_LOCATION (&yylloc)))
    goto yyk_exhausted;
yyk_advance_next:
  YYK_HAND_BACK ();
  switch (yyk_advance (yyk_p YYK_ARGUMENTS)) {
  case YYK_NEEDS_TOKEN:
    YYK_LOOK ();
    goto yyk_offer_token;
  case YYK_NEEDS_PREDICATE:
#if YYK_WITH_PREDICATES
    yyk_depth_before_test = yyk_p->yyk_depth;
    if (yyk_push_context (yyk_p)) {
      yyk_mode = YYK_TESTING;
      YYK_LOAD_TOP ();
      yyk_step = yyk_p->yyk_wanted.yyk_rule;
      goto yyk_reduce;
    }
    yyk_p->yyk_depth = yyk_depth_before_test;
#endif
    goto yyk_exhausted;
  case YYK_ALL_SHIFTED:
    yychar = YYK_NO_CODE;
    if (yyk_p->yyk_branches.yyk_last > 1)
      goto yyk_advance_next;
    yyk_all_died = 0;
    break;
  case YYK_ALL_DIED:
    yyk_all_died = 1;
    break;
  case YYK_NO_MEMORY:
  default:
    goto yyk_exhausted;
  }

  /* One branch is left. */
  if (!yyk_begin_replay (yyk_p))
    goto yyk_exhausted;
  yyk_kept_code = yychar;
  yyk_kept_value = yylval;
#if YYK_WITH_LOCATIONS
  yyk_kept_location = yylloc;
#endif
yyk_replay_next:
  switch (yyk_replay (yyk_p)) {
  case YYK_NEEDS_ACTION:
    yychar = yyk_p->yyk_wanted.yyk_code;
    if (yychar != YYK_NO_CODE) {
      yylval = YYK_NODE (yyk_p->yyk_wanted.yyk_token).yyk_result;
#if YYK_WITH_LOCATIONS
      yylloc = YYK_NODE (yyk_p->yyk_wanted.yyk_token).yyk_place;
#endif
    }
    yyk_mode = YYK_REPLAYING;
    YYK_LOAD_TOP ();
    yyk_step = yyk_p->yyk_wanted.yyk_rule;
    goto yyk_reduce;
  case YYK_REPLAYED:
    break;
  case YYK_AMBIGUOUS:
#if YYK_WITH_LOCATIONS && YYK_WITH_PURE
    yyk_locate_ambiguity (yyk_p, &yylloc YYK_ARGUMENTS);
#endif
    YYK_REPORT (YY_("syntax is ambiguous"));
    YYK_RESTORE_LOOKAHEAD ();
    yyk_result = 1;
    goto yyk_return;
  case YYK_NO_MEMORY:
  default:
    goto yyk_exhausted;
  }

  YYDPRINTF ((stderr, "Returning to deterministic operation.\n"));
  yyk_mode = YYK_PARSING;
  YYK_LOAD_TOP ();
  yyk_step = *yyk_top;
  if (!yyk_all_died)
    goto yyk_entered;
#if YYK_WITH_PREDICATES
  if (yyk_step >= YYK_FUSED) {
    /* The branch died of the predicate at the end of a rule, and this is no state to report on. */
    YYK_DISCARD ("Error: popping", yyk_symbols[yyk_step], yyvsp, yylsp);
    YYK_POP (1);
  }
#endif
