/*@if !far-codes*/
YYK_TABLE char *const yyname[] = {
/*@slot names-by-code*/
/*@end*/
  "illegal-symbol"
};

/*@end*/
static const char *const yyrule[] = {
/*@slot rule-texts*/
/*@end*/
  YY_NULLPTR
};

/* YYSTEP is the move that is being made, or the rule that is being reduced. */
static void yyk_trace (yyk_event yyevent, const yyk_stack *yystack, YYPTRDIFF_T yytop, int yystep,
                       int yycode, const yyk_value *yyvaluep
                       YYK_AND_LOCATION (const yyk_location *yylocationp) YYK_PARAMETERS)
{
  const char *yyprefix = YYPREFIX "debug", *yytoken = yytname[yycode < 0 ? YYK_END : YYK_KIND (yycode)];
  int yydepth = YY_CAST (int, yytop), yystate = yyk_state_numbers[yystack->yystates[yytop]];
  YY_USE (yyvaluep);
/*@if locations*/
  YY_USE (yylocationp);
/*@end*/
  YYK_USE_PARAMETERS ();
  switch (yyevent) {
  case YYK_STARTING:
    YYFPRINTF (stderr, "%s[<# of symbols on state stack>]\n", yyprefix);
/*@if bypasses*/
    YYFPRINTF (stderr, "%s: rules that only pass a value on are skipped; generate with -t to see them\n", yyprefix);
/*@end*/
    break;
  case YYK_HAS_READ:
    YYFPRINTF (stderr, "%s[%d]: state %d, reading token %d (%s)\n", yyprefix, yydepth, yystate,
               yycode < 0 ? 0 : yycode, yytoken);
    break;
  case YYK_SHIFTING:
    if (yystep != YYK_FUSED)
      YYFPRINTF (stderr, "%s[%d]: state %d, shifting to state %d\n", yyprefix, yydepth, yystate,
                 yyk_state_numbers[yystep]);
    break;
  case YYK_REDUCING:
    YYFPRINTF (stderr, "%s[%d]: state %d, reducing by rule %d (%s)\n", yyprefix, yydepth, yystate,
               yyk_rule_numbers[yystep], yyrule[yystep]);
    break;
  case YYK_REDUCED:
    YYFPRINTF (stderr, "%s[%d]: after reduction, shifting from state %d to %sstate %d\n", yyprefix, yydepth,
               yystate, yyk_state_numbers[yystep] == /*@slot accepting-state*/1/*@end*/ ? "final " : "", yyk_state_numbers[yystep]);
    break;
  case YYK_DISCARDING:
    YYFPRINTF (stderr, "%s[%d]: state %d, error recovery discarding token %d (%s)\n", yyprefix, yydepth,
               yystate, yycode, yytoken);
    break;
  case YYK_POPPING:
    YYFPRINTF (stderr, "%s[%d]: error recovery discarding state %d\n", yyprefix, yydepth, yystate);
    break;
  case YYK_SHIFTED_ERROR:
    YYFPRINTF (stderr, "%s[%d]: state %d, error recovery shifting to state %d\n", yyprefix, yydepth,
               yystate, yyk_state_numbers[yystep]);
    break;
  default:
    break;
  }
}
