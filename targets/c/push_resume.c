  if (!yyps->yynew) {
    yyk_index_t yyk_depth = yyps->yyvsp - yyps->yyvs;
    YYK_SET_TOP (yyk_depth);
    yyerrstatus = yyps->yyerrstatus;
#if YYK_WITH_PURE
    yynerrs = yyps->yynerrs;
#endif
    yyk_state = *yyk_top;
    yychar = YYK_NO_CODE;
    goto yyk_read;
  }
  yypstate_clear (yyps);
  yyps->yynew = yynerrs = 0;
#if YYK_WITH_LOCATIONS
  if (yypushed_loc)
    yylloc = *yypushed_loc;
#endif
