  if (!yyk_pushed_is_unread) {
    YYK_TRACE (YYK_SUSPENDING, 0);
    yyps->yystate = yyk_state_numbers[yyk_state];
    yyps->yyerrstatus = yyerrstatus;
#if YYK_WITH_PURE
    yyps->yynerrs = yynerrs;
#endif
    yyps->yyvsp = yyvsp;
#if YYK_WITH_LOCATIONS
    yyps->yylsp = yylsp;
#endif
#if YYK_WITH_LISTED_TOKENS
    YYK_FREE_MESSAGE ();
#endif
    return YYPUSH_MORE;
  }
  YYK_TRACE (YYK_READING, 0);
  yyk_pushed_is_unread = 0;
  yychar = yypushed_char;
  if (yypushed_val)
    yylval = *yypushed_val;
#if YYK_WITH_LOCATIONS
  if (yypushed_loc)
    yylloc = *yypushed_loc;
#endif
