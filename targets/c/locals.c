#if YYK_WITH_PURE
  int yychar = YYK_NO_CODE;
  yyk_value_t yylval = yyk_no_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t yylloc = yyk_first_location;
#endif
  int yynerrs = 0;
#elif YYK_WITH_PUSH
  int yypushed_char = yychar;
  yyk_value_t yyk_pushed_value = yylval, *yypushed_val = &yyk_pushed_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t yyk_pushed_location = yylloc, *yypushed_loc = &yyk_pushed_location;
#endif
#endif
#if YYK_WITH_PUSH
  int yyk_pushed_is_unread = 1;
  yyk_parser_t *const yyk_parser = yyps;
#else
  yyk_parser_t yyk_own_parser, *const yyk_parser = &yyk_own_parser;
#endif
#if YYK_WITH_RECOVERY
  yyk_planner_t *const yyk_planner = &yyk_parser->yyk_planner;
#endif
  int *yyk_top, *yyk_limit;
  yyk_value_t *yyvs, *yyvsp;
#if YYK_WITH_LOCATIONS
  yyk_location_t *yyls, *yylsp;
  /* The location of a rule before its action has run. */
  yyk_location_t yyk_rule_location = yylloc;
  /* The ends of what `error` stands for, placed as the symbols of a rule would be. */
  yyk_location_t yyerror_range[3];
#endif
#if !YYK_WITH_GLOBAL_RESULT
  yyk_value_t yyval = yyk_no_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t yyloc = yylloc;
#endif
  /* How many more tokens must be shifted before errors are reported again. */
  int yyerrstatus = 0;
#endif
#if YYK_WITH_SEVERAL_STARTS
  yyk_index_t yyk_move = yyk_start, yyk_state = yyk_start;
#else
  yyk_index_t yyk_move = 0, yyk_state = 0;
#endif
  /* The rule being reduced, its length and its left side; then the first two as actions see them. */
  yyk_index_t yyk_rule = 0, yyk_length = 0, yyk_left = 0;
  int yyn = 0, yylen = 0;
  /* YYK_TOKEN is the kind of the code YYK_SEEN. An action may change yychar behind their back. */
  yyk_index_t yyk_token = YYK_END;
  int yyk_seen = 0;
#if YYK_WITH_BYPASS && YYK_WITH_LOCATIONS
  /* The path that the last push has passed over. */
  int yyk_passed = 0;
#endif
#if YYK_WITH_LAC || YYK_WITH_RECOVERY
  int yyk_is_checked = 0;
#endif
#if YYK_WITH_DISCARD_WATCH
  int yyk_has_discarded = 0;
#endif
#if YYK_WITH_LISTED_TOKENS
  char yymsgbuf[128], *yymsg = yymsgbuf;
  yyk_index_t yymsg_alloc = sizeof yymsgbuf;
#endif
  int yyresult;
