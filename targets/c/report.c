#if YYK_WITH_LISTED_TOKENS || YYK_WITH_CUSTOM_ERRORS
    yypcontext_t yyk_context;
#if YYK_WITH_LISTED_TOKENS
    yyk_index_t yyk_size;
#endif
    YYK_COUNT_ERROR ();
    yyk_context.yyk_top = yyk_top;
#if YYK_WITH_RECOVERY
    yyk_context.yyk_trial = YYK_NULL;
#endif
    yyk_context.yytoken = YYK_LOOKAHEAD_KIND ();
#if YYK_WITH_RECOVERY
    yyk_context.yyk_message = YY_("syntax error");
#endif
#if YYK_WITH_LOCATIONS
    yyk_context.yylloc = &yylloc;
#endif
#endif
#if YYK_WITH_LISTED_TOKENS
    yyk_size = yyk_describe_error (&yyk_context, yymsg, yymsg_alloc);
    if (yyk_size > yymsg_alloc) {
      YYK_FREE_MESSAGE ();
      yymsg_alloc = yyk_size <= YYSTACK_ALLOC_MAXIMUM / 2 ? 2 * yyk_size : YYSTACK_ALLOC_MAXIMUM;
      yymsg = YYK_CAST (char *, YYSTACK_ALLOC (YYK_CAST (yyk_size_t, yymsg_alloc)));
      yyk_size = yymsg ? yyk_describe_error (&yyk_context, yymsg, yymsg_alloc) : 0;
    }
    YYK_REPORT ((yyk_size ? yymsg : YY_("syntax error")));
    if (!yyk_size)
      goto yyk_exhausted;
#elif YYK_WITH_CUSTOM_ERRORS
    if (yyreport_syntax_error (&yyk_context YYK_ARGUMENTS) == 2)
      goto yyk_exhausted;
#elif YYK_WITH_BERKELEY
    YYK_REPORT (YY_("syntax error"));
    YYK_COUNT_ERROR ();
#else
    YYK_COUNT_ERROR ();
    YYK_REPORT (YY_("syntax error"));
#endif
