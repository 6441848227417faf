  if (!yyk_is_checked && (yyk_move == 0 ? YYK_CHECKS_ERROR () : yyk_move >= YYK_REDUCE)) {
    int yyk_verdict;
    YYDPRINTF ((stderr, "LAC: initial context established for %s\n", yysymbol_name (YYTRANSLATE (yychar))));
    yyk_is_checked = 1;
    yyk_verdict = yyk_would_shift (yyk_top, YYK_CAST (int, yyk_token));
    if (yyk_verdict == YYENOMEM)
      goto yyk_exhausted;
#if YYK_WITH_CONTEXT
    /* Bison counts twice an error that %nonassoc puts in place of a default reduction. */
    if (yyk_move == 0 && YYK_DEFAULT (yyk_state))
      YYK_COUNT_ERROR ();
#endif
    if (!yyk_verdict)
      goto yyk_syntax_error;
  }
