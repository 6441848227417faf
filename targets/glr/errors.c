yyk_syntax_error:
#if YYK_WITH_LOCATIONS
  yyk_error_range[1] = yylloc;
#endif
  /* A lexer that returns the code of `error` has reported the error itself. After a split, bison's
     parsers report it all the same. */
  if (!yyerrstatus && (yychar != YYK_SLOT_ERROR_CODE || yyk_all_died)) {
#if YYK_WITH_CONTEXT
    yypcontext_t yyk_context;
    yyk_context.yyk_top = yyk_top;
    yyk_context.yytoken = YYK_CAST (yysymbol_kind_t, yychar == YYK_NO_CODE ? YYK_NO_KIND : YYK_KIND (yychar));
#if YYK_WITH_LOCATIONS
    yyk_context.yylloc = &yylloc;
#endif
    YYK_SAVE_TOP ();
#endif
#if YYK_WITH_LISTED_TOKENS
    {
      char yyk_buffer[128], *yyk_text = yyk_buffer;
      yyk_index_t yyk_size = yyk_describe_error (&yyk_context, yyk_text, YYSIZEOF (yyk_buffer));
      if (yyk_size > YYSIZEOF (yyk_buffer)) {
        yyk_free_array (yyk_p->yyk_long_message);
        yyk_text = yyk_p->yyk_long_message = YYK_CAST (char *, YYMALLOC (YYK_CAST (size_t, yyk_size)));
        yyk_size = yyk_text ? yyk_describe_error (&yyk_context, yyk_text, yyk_size) : 0;
      }
      YYK_REPORT ((yyk_size ? yyk_text : YY_("syntax error")));
      if (!yyk_size)
        goto yyk_exhausted;
    }
#elif YYK_WITH_CUSTOM_ERRORS
    if (yyreport_syntax_error (&yyk_context YYK_ARGUMENTS))
      goto yyk_exhausted;
#else
    YYK_REPORT (YY_("syntax error"));
#endif
    ++yynerrs;
  }
  yyk_all_died = 0;

  /* Nothing has been shifted since `error`, so skip tokens until one has a move. */
  while (yyerrstatus == 3) {
    if (yychar == 0)
      goto yyk_abort;
    if (yychar != YYK_NO_CODE) {
#if YYK_WITH_LOCATIONS
      yyk_error_range[1] = *yylsp;
      yyk_error_range[2] = yylloc;
      YYLLOC_DEFAULT (*yylsp, yyk_error_range, 2);
#endif
      YYK_DISCARD ("Error: discarding", YYK_KIND (yychar), &yylval, &yylloc);
      yychar = YYK_NO_CODE;
    }
    YYK_LOOK ();
    YYK_TRACE_LOOKAHEAD (yyk_kind, &yylval, &yylloc);
    yyk_step = *yyk_top;
    if (!YYK_READS (yyk_step) || YYK_ACTION (yyk_step, yyk_kind)) {
      YYK_IF_DEBUG (yyk_p->yyk_shifted = YYK_LAST_TOKEN);
      goto yyk_entered;
    }
  }

  yyk_length = 0;
  YYERROR;

  /* As in bison's GLR parsers, YYERROR implies yyerrok. */
yyk_error_action:
  YYK_LEAVE_ACTION ();
  yyerrok;
#if YYK_WITH_PREDICATES
  if (yyk_mode == YYK_TESTING) {
    YYDPRINTF ((stderr, "Stack %d dies (predicate failure or explicit user error).\n", yyk_p->yyk_current - 1));
    yyk_end_branch (yyk_p);
    goto yyk_advance_next;
  }
#endif
  if (yyk_mode == YYK_REPLAYING) {
    /* The stack is as if the parser had never split, and what was read beyond it is lost. */
    yyk_drop_pending (yyk_p, "Error: popping" YYK_ARGUMENTS);
    yyk_all_died = 0;
    yyk_mode = YYK_PARSING;
    YYK_LOAD_TOP ();
  }

  /* Pop until a state shifts `error`. Where that is contested, the shift alone is taken. */
  yyerrstatus = 3;
  for (;;) {
    yyk_step = yyk_move_without_split (YYK_ACTION (*yyk_top, YYK_ERROR));
    if (yyk_step != 0 && yyk_step < YYK_REDUCE)
      break;
    if (yyk_top == yyk_p->yyk_arrays.yyk_moves)
      goto yyk_abort;
#if YYK_WITH_LOCATIONS
    yyk_error_range[1] = *yylsp;
#endif
    YYK_DISCARD ("Error: popping", yyk_symbols[*yyk_top], yyvsp, yylsp);
    YYK_POP (1);
  }
#if YYK_WITH_LOCATIONS
  yyk_error_range[2] = yylloc;
  YYLLOC_DEFAULT (yyloc, yyk_error_range, 2);
#endif
  YYK_TRACE_SYMBOL ("Shifting", YYK_ERROR, &yylval, &yyloc);
  YYK_IF_DEBUG (yyk_p->yyk_shifted = YYK_LAST_TOKEN);
  YYK_PUSH (yylval, yyloc);
  goto yyk_enter;
