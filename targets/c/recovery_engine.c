  /* The lookahead joins the queue, to wait for the planner's word. */
yyenqueue:
  {
    yyk_queue *yyqueue = &yyplanner->yyqueue;
    yyk_upcoming *yyslot;
    if (YYK_RARELY (yyqueue->yycount == YYK_QUEUE_SIZE))
      goto yyexhausted;
    if (!yyplanner->yyis_reading)
      yyqueue->yyfirst = (yyqueue->yyfirst + YYK_QUEUE_SIZE - 1) % YYK_QUEUE_SIZE;
    yyslot = YYK_UPCOMING (yyqueue, yyplanner->yyis_reading ? yyqueue->yycount : 0);
    ++yyqueue->yycount;
    yyslot->yycode = yychar;
    yyslot->yykind = yytoken;
    yyslot->yyvalue = yylval;
/*@if locations*/
    yyslot->yylocation = yylloc;
/*@end*/
    yyplanner->yyis_reading = 0;
    yychar = YYK_NO_CODE;
  }
yyvet:
  yyn = yyk_plan (yyplanner, yyssp, YY_CAST (int, yyssp - yystack->yystates) + 1, yyerrstatus);
  if (YYK_RARELY (yyplanner->yytrial.yyfailed))
    goto yyexhausted;
  switch (yyn) {
  case YYK_DO_TAKE:
    YYK_TAKE_UPCOMING ();
    yyis_checked = 1;
    goto yylook;
  case YYK_DO_READ:
/*@if locations*/
    /* A lexer may work out each location from the one before. */
    if (yyplanner->yyqueue.yycount)
      yylloc = YYK_UPCOMING (&yyplanner->yyqueue, yyplanner->yyqueue.yycount - 1)->yylocation;
/*@end*/
    yyplanner->yyis_reading = 1;
    goto yyread;
  case YYK_DO_REPORT:
    YYK_SHOW_UPCOMING ();
    ++yynerrs;
/*@if custom-errors*/
    {
      yypcontext_t yycontext;
      yycontext.yytop = yyssp;
      yycontext.yytoken = YY_CAST (yysymbol_kind_t, yytoken);
      yycontext.yymessage = YYK_ITEMS (char, yyplanner->yymessage);
/*@if locations*/
      yycontext.yylocation = &yylloc;
/*@end*/
      yyplanner->yytrial.yyfailed = yyreport_syntax_error (&yycontext YYK_ARGUMENTS) == 2;
    }
/*@else*/
    YYK_REPORT (YYK_ITEMS (char, yyplanner->yymessage));
/*@end*/
    yychar = YYK_NO_CODE;
    goto yyvet;
  case YYK_DO_DISCARD:
    YYK_TAKE_UPCOMING ();
    YYK_TRACE (YYK_DISCARDING);
    YYK_DROP_LOOKAHEAD ();
    yychar = YYK_NO_CODE;
    goto yyvet;
  case YYK_DO_INSERT:
    yytoken = yyplanner->yyinserted;
    yyval = yyk_no_value;
/*@if locations*/
    yylen = 0;
    YYLLOC_DEFAULT (yyloc, yylsp, yylen);
/*@end*/
    switch (yytoken) {
/*@slot default-values*/
/*@end*/
    default:
      break;
    }
    yychar = yyk_codes[yytoken];
    yylval = yyval;
/*@if locations*/
    yylloc = yyloc;
/*@end*/
    goto yyenqueue;
  case YYK_DO_FALLBACK:
    for (yyn = yyplanner->yychosen.yystack; yyn < 0; ++yyn) {
      YYK_TRACE (YYK_POPPING);
      YYK_DROP_TOP ();
      YYK_TRACE (YYK_POPPED);
    }
    yyerrstatus = YYK_QUIET_TOKENS;
    yystate = *yyssp;
    yyn = yyplanner->yychosen.yyrule;
    goto yyreduce;
  case YYK_DO_ERROR_RULES:
    YYK_TAKE_UPCOMING ();
/*@if locations*/
    yyerror_range[1] = yylloc;
/*@end*/
    goto yyrecover;
  case YYK_DO_ABORT:
    goto yyabort;
  default:
    goto yyvet;
  }
