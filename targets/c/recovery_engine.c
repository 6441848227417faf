  /* The lookahead joins the queue, to wait for the planner's word. */
yyk_enqueue:
  {
    yyk_queue_t *yyk_queue = &yyk_planner->yyk_queue;
    int yyk_place;
    if (YYK_RARELY (yyk_queue->yyk_count == YYK_QUEUE_SIZE))
      goto yyk_exhausted;
    if (!yyk_planner->yyk_is_reading)
      yyk_queue->yyk_first = (yyk_queue->yyk_first + YYK_QUEUE_SIZE - 1) % YYK_QUEUE_SIZE;
    yyk_place = YYK_PLACE (yyk_queue, yyk_planner->yyk_is_reading ? yyk_queue->yyk_count : 0);
    ++yyk_queue->yyk_count;
    yyk_parser->yyk_upcoming[yyk_place].yyk_code = yychar;
    yyk_queue->yyk_kinds[yyk_place] = YYK_CAST (int, yyk_token);
    yyk_parser->yyk_upcoming[yyk_place].yyk_value = yylval;
#if YYK_WITH_LOCATIONS
    yyk_parser->yyk_upcoming[yyk_place].yyk_location = yylloc;
#endif
    yyk_planner->yyk_is_reading = 0;
    yychar = YYK_NO_CODE;
  }
yyk_vet:
  yyk_move = yyk_plan (yyk_planner, yyk_top, YYK_CAST (int, yyk_top - yyk_parser->yyk_states) + 1, yyerrstatus);
  yyk_planner->yyk_unchanged = YYK_CAST (int, yyk_top - yyk_parser->yyk_states) + 1;
  if (YYK_RARELY (yyk_planner->yyk_trial.yyk_failed))
    goto yyk_exhausted;
  switch (yyk_move) {
  case YYK_DO_TAKE:
    YYK_TAKE_UPCOMING ();
    yyk_is_checked = 1;
    goto yyk_look;
  case YYK_DO_READ:
#if YYK_WITH_LOCATIONS
    /* A lexer may work out each location from the one before. */
    if (yyk_planner->yyk_queue.yyk_count)
      yylloc = YYK_UPCOMING (yyk_planner->yyk_queue.yyk_count - 1).yyk_location;
#endif
    yyk_planner->yyk_is_reading = 1;
    goto yyk_read;
  case YYK_DO_REPORT:
    YYK_SHOW_UPCOMING ();
    YYK_COUNT_ERROR ();
#if YYK_WITH_CUSTOM_ERRORS
    {
      yypcontext_t yyk_context;
      yyk_context.yyk_top = yyk_top;
      yyk_context.yyk_trial = &yyk_planner->yyk_trial;
      yyk_context.yytoken = YYK_CAST (yysymbol_kind_t, yyk_token);
      yyk_context.yyk_message = YYK_ITEMS (char, yyk_planner->yyk_message);
#if YYK_WITH_LOCATIONS
      yyk_context.yylloc = &yylloc;
#endif
      yyk_planner->yyk_trial.yyk_failed = yyreport_syntax_error (&yyk_context YYK_ARGUMENTS) == 2;
    }
#else
    YYK_REPORT (YYK_ITEMS (char, yyk_planner->yyk_message));
#endif
    yychar = YYK_NO_CODE;
    goto yyk_vet;
  case YYK_DO_DISCARD:
    YYK_TAKE_UPCOMING ();
    YYK_DISCARD_LOOKAHEAD ();
    goto yyk_vet;
  case YYK_DO_INSERT:
    yyk_token = yyk_planner->yyk_inserted;
    yyval = yyk_no_value;
#if YYK_WITH_LOCATIONS
    yylen = 0;
    YYLLOC_DEFAULT (yyloc, yylsp, yylen);
#endif
    switch (yyk_token) {
YYK_SLOT_DEFAULT_VALUES
    default:
      break;
    }
    yychar = yyk_codes[yyk_token];
    yylval = yyval;
#if YYK_WITH_LOCATIONS
    yylloc = yyloc;
#endif
    goto yyk_enqueue;
  case YYK_DO_FALLBACK:
    for (yyk_move = yyk_planner->yyk_chosen.yyk_stack; yyk_move < 0; ++yyk_move) {
      YYK_TRACE (YYK_POPPING, 0);
      YYK_POP_AFTER_ERROR ();
    }
    yyerrstatus = YYK_QUIET_TOKENS;
    yyk_state = *yyk_top;
    yyk_rule = yyk_planner->yyk_chosen.yyk_rule;
    goto yyk_reduce;
  case YYK_DO_ERROR_RULES:
    YYK_TAKE_UPCOMING ();
#if YYK_WITH_LOCATIONS
    yyerror_range[1] = yylloc;
#endif
    goto yyk_recover;
  case YYK_DO_ABORT:
    goto yyk_abort;
  default:
    goto yyk_vet;
  }
