/* Lookahead correction (Denny and Malloy): plays the reductions that YYTOKEN would cause, running no
   action and changing no stack. Returns 1 if the token is then shifted, 0 if not, or YYENOMEM. */
static int yyk_would_shift (const int *yybase, int yytoken)
{
  /* The stack is that up to YYBASE, with YYCOUNT of these on top. */
  int yyfirst[/*@slot lac-capacity*/20/*@end*/], *yypushed = yyfirst;
  YYPTRDIFF_T yycount = 0, yycapacity = sizeof yyfirst / sizeof *yyfirst;
  int yymove = *yybase, yyresult = YYENOMEM;
  if (yytoken == YYK_UNKNOWN)
    return 0;
  for (;;) {
    int yyrule = yymove - YYK_FUSED;
    if (yyrule < 0) {
      yymove = YYK_ACTION (yymove, yytoken);
      if (yymove < YYK_REDUCE) {
        yyresult = yymove != 0;
        break;
      }
      yyrule = yymove - YYK_REDUCE;
    }
    yycount -= yyr2[yyrule];
    if (yycount < 0) {
      yybase += yycount;
      yycount = 0;
    }
    yymove = yycount ? yypushed[yycount - 1] : *yybase;
    yymove = YYK_GOTO (yymove, yyr1[yyrule] - YYNTOKENS);
    if (yycount == yycapacity) {
      int *yylarger = YY_NULLPTR;
      YYPTRDIFF_T yyi;
      yycapacity = yyk_next_capacity (yycapacity, YYMAXDEPTH);
      if (yycapacity)
        yylarger = YY_CAST (int *, YYMALLOC (YY_CAST (size_t, yycapacity) * sizeof (int)));
      if (!yylarger)
        break;
      for (yyi = 0; yyi < yycount; ++yyi)
        yylarger[yyi] = yypushed[yyi];
      if (yypushed != yyfirst) {
        YYFREE (yypushed);
      }
      yypushed = yylarger;
    }
    yypushed[yycount++] = yymove;
  }
  if (yypushed != yyfirst) {
    YYFREE (yypushed);
  }
  return yyresult;
}
