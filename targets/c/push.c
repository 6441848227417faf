/* A parse that is waiting for a token. */
struct yypstate {
  int yybegun;
  int yyquiet;
  int yyerrors;
  YYPTRDIFF_T yytop;
  yyk_stack yystack;
/*@if recovery*/
  yyk_planner yyplanner;
/*@end*/
};
/*@if !pure*/

/* The lookahead is global, so there can be only one. */
static int yyk_pstate_exists;
/*@end*/

static void yyk_reset_pstate (yypstate *yyps)
{
  yyps->yybegun = 0;
  yyps->yytop = 0;
  yyk_open_stack (&yyps->yystack);
/*@if recovery*/
  yyk_open_planner (&yyps->yyplanner);
/*@end*/
}

yypstate *yypstate_new (void)
{
  yypstate *yyps;
/*@if !pure*/
  if (yyk_pstate_exists)
    return YY_NULLPTR;
/*@end*/
  yyps = YYK_NEW (yypstate, 1);
  if (!yyps)
    return YY_NULLPTR;
/*@if !pure*/
  yyk_pstate_exists = 1;
/*@end*/
  yyk_reset_pstate (yyps);
  return yyps;
}

void yypstate_delete (yypstate *yyps)
{
  if (!yyps)
    return;
  yyk_close_stack (&yyps->yystack);
/*@if recovery*/
  yyk_close_planner (&yyps->yyplanner);
/*@end*/
  YYK_DELETE (yyps);
/*@if !pure*/
  yyk_pstate_exists = 0;
/*@end*/
}
/*@if has-context*/

/* As yypcontext_expected_tokens, for the next token to be pushed. */
YYK_MAYBE_UNUSED static int yypstate_expected_tokens (yypstate *yyps, yysymbol_kind_t yyexpected[], int yyroom)
{
  yypcontext_t yycontext;
  yycontext.yytop = yyps->yystack.yystates + yyps->yytop;
  return yypcontext_expected_tokens (&yycontext, yyexpected, yyroom);
}
/*@end*/
/*@if pull*/

int yypull_parse (yypstate *yyps YYK_PARAMETERS)
{
  int yystatus;
/*@if pure*/
  yyk_value yylval = yyk_no_value;
/*@if locations*/
  yyk_location yylloc = yyk_first_location;
/*@end*/
/*@end*/
  do {
/*@if pure*/
    int yycode = YYK_LEX ();
    yystatus = yypush_parse (yyps, yycode, &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS);
/*@else*/
    yychar = YYK_LEX ();
    yystatus = yypush_parse (yyps YYK_ARGUMENTS);
/*@end*/
  } while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int yyparse (/*@slot parameters*/void/*@end*/)
{
  int yystatus;
  yypstate *yyps = yypstate_new ();
  if (!yyps) {
/*@if pure*/
/*@if locations*/
    yyk_location yylloc = yyk_first_location;
    YY_USE (yylloc);
/*@end*/
/*@else*/
    if (yyk_pstate_exists)
      return 2;
/*@end*/
    YYK_REPORT (YYK_OVERFLOW);
    return 2;
  }
  yystatus = yypull_parse (yyps YYK_ARGUMENTS);
  yypstate_delete (yyps);
  return yystatus;
}
/*@end*/
