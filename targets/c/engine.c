/* Values/*@if locations*/ and locations/*@end*/ are pushed first. The move follows at yyenter. */
/*@if locations*/
#define YYK_PUSH(Value, Location) (*++yyvsp = (Value), *++yylsp = (Location))
#define YYK_POP(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
/*@else*/
#define YYK_PUSH(Value, Location) (*++yyvsp = (Value))
#define YYK_POP(Count) (yyssp -= (Count), yyvsp -= (Count))
/*@end*/

/* Points at the entry of this index. A state is never left in the last one, so one push always fits. */
#define YYK_SET_TOP(Index) \
  do { \
    yyssp = yystack->yystates + (Index); \
    yyvsp = yystack->yyvalues + (Index); \
/*@if locations*/
    yylsp = yystack->yylocations + (Index); \
/*@end*/
    yylimit = yystack->yystates + yystack->yycapacity - 1; \
  } while (0)

#define YYK_SHIFT() \
  do { \
/*@if recovers*/
    if (YYK_RARELY (yyerrstatus)) \
      --yyerrstatus; \
/*@end*/
    YYK_PUSH (yylval, yylloc); \
    yychar = YYK_NO_CODE; \
  } while (0)

/* $$ is $1 until the action says otherwise. Doing this in each case would double the compile time. */
#define YYK_PRESET(Length) (yyval = yyvsp[(Length) ? 1 - (Length) : 0])

/* As constants, these let the goto start before the tables have yielded the rule. */
#define YYK_RULE(Length, Left) (yylen = (Length), yylhs = (Left))
#define YYK_EMPTY_RULE(Left) (yylen = 0, yylhs = (Left), yyval = yyk_no_value)
/*@if locations*/
#define YYK_LOCATE(Length) \
  do { \
    int yycount = (Length); \
    YYLLOC_DEFAULT (yyloc, (yylsp - yycount), yycount); \
    yyerror_range[1] = yyloc; \
  } while (0)
/*@end*/

/*@if destructors*/
#define YYK_DESTROY(Kind, Value, Location) yyk_destroy (Kind, Value YYK_AND_LOCATION (Location) YYK_ARGUMENTS)
/*@else*/
#define YYK_DESTROY(Kind, Value, Location) ((void) 0)
/*@end*/
#define YYK_DROP_TOP() (YYK_DESTROY (yyk_symbols[*yyssp], yyvsp, yylsp), YYK_POP (1))
#define YYK_DROP_LOOKAHEAD() YYK_DESTROY (YYK_KIND (yychar), &yylval, &yylloc)
/*@if direct*/

/*@slot direct.c*/
/*@end*/
/*@end*/

/*@if push*/
int yypush_parse (/*@slot push-parameters*/yypstate *yyps/*@end*/)
/*@else*/
/*@if several-starts*/
static int yyk_parse_from (int yystart, yyk_value *yyanswer, int *yyerrors YYK_PARAMETERS)
/*@else*/
/*@if berkeley*/
int YYPARSE_DECL ()
/*@else*/
int yyparse (/*@slot parameters*/void/*@end*/)
/*@end*/
/*@end*/
/*@end*/
{
/*@if pure*/
  int yychar = YYK_NO_CODE;
  yyk_value yylval = yyk_no_value;
/*@if locations*/
  yyk_location yylloc = yyk_first_location;
/*@end*/
  int yynerrs = 0;
/*@end*/
/*@if push*/
/*@if !pure*/
  int yypushed_char = yychar;
  yyk_value yypushed_value = yylval, *yypushed_val = &yypushed_value;
/*@if locations*/
  yyk_location yypushed_location = yylloc, *yypushed_loc = &yypushed_location;
/*@end*/
/*@end*/
  int yypushed_is_unread = 1;
  yyk_stack *const yystack = &yyps->yystack;
/*@if recovery*/
  yyk_planner *const yyplanner = &yyps->yyplanner;
/*@end*/
/*@else*/
  yyk_stack yyown_stack, *const yystack = &yyown_stack;
/*@if recovery*/
  yyk_planner yyown_planner, *const yyplanner = &yyown_planner;
/*@end*/
/*@end*/
  int *yyssp, *yylimit;
  yyk_value *yyvsp;
/*@if !global-result*/
  yyk_value yyval = yyk_no_value;
  /* How many more tokens must be shifted before errors are reported again. */
  int yyerrstatus = 0;
/*@end*/
/*@if locations*/
  yyk_location *yylsp;
  yyk_location yyloc = yylloc;
  /* The ends of what `error` stands for, placed as the symbols of a rule would be. */
  yyk_location yyerror_range[3];
/*@end*/
  /* A move or, in an action, the rule; then the rule's length and left side. */
  YYPTRDIFF_T yyn = 0, yylen = 0, yylhs = 0;
  YYPTRDIFF_T yystate = /*@if several-starts*/yystart/*@else*/0/*@end*/;
  /* YYTOKEN is the kind of the code YYSEEN. An action may change yychar behind their back. */
  YYPTRDIFF_T yytoken = YYK_END;
  int yyseen = 0;
/*@if lac*/
  int yyis_checked = 0;
/*@end*/
/*@if watches-discards*/
  int yyjust_discarded = 0;
/*@end*/
  int yyresult;

  YYK_USE_PARAMETERS ();
/*@if push*/
  if (yyps->yybegun) {
    YYK_SET_TOP (yyps->yytop);
    yyerrstatus = yyps->yyquiet;
    yynerrs = yyps->yyerrors;
    yystate = *yyssp;
    yychar = YYK_NO_CODE;
    goto yyread;
  }
  yyps->yybegun = 1;
  yynerrs = 0;
/*@if locations*/
  if (yypushed_loc)
    yylloc = *yypushed_loc;
/*@end*/
/*@else*/
  yyk_open_stack (yystack);
/*@if recovery*/
  yyk_open_planner (yyplanner);
/*@end*/
/*@end*/
/*@if berkeley*/
  yynerrs = yyerrstatus = 0;
# if YYDEBUG
  {
    const char *yylevel = getenv ("YYDEBUG");
    if (yylevel && *yylevel >= '0' && *yylevel <= '9')
      yydebug = *yylevel - '0';
  }
# endif
/*@end*/
  YYK_SET_TOP (0);
  *yyssp = YY_CAST (int, yystate);
  yychar = YYK_NO_CODE;
  YYK_TRACE (YYK_STARTING);
/*@slot initial-action*/
/*@end*/
  *yyvsp = yylval;
/*@if locations*/
  *yylsp = yyerror_range[0] = yyerror_range[1] = yylloc;
/*@if push*/
  if (yypushed_loc)
    *yypushed_loc = yylloc;
/*@end*/
/*@end*/
  YYK_TRACE (YYK_ENTERED);
  goto yyentered;

  /* The move YYN has pushed its value. */
yyenter:
  *++yyssp = YY_CAST (int, yyn);
  YYK_TRACE (YYK_ENTERED);
  if (yyn >= YYK_FUSED) {
    yyn -= YYK_FUSED;
    goto yyreduce;
  }
  yystate = yyn;
yyentered:
  if (YYK_RARELY (yyssp >= yylimit))
    goto yygrow;
yyresume:
  if (!YYK_READS (yystate)) {
    yyn = YYK_DEFAULT (yystate) - YYK_REDUCE;
    goto yyreduce;
  }
/*@if !direct*/
  if (yychar == yyseen/*@if lac*/ && yyis_checked/*@end*/)
    goto yylook;
  if (!YYK_RARELY (yychar != YYK_NO_CODE))
/*@else*/
  if (yychar == YYK_NO_CODE)
/*@end*/
    goto /*@if recovery*/yyvet/*@else*/yyread/*@end*/;
  goto yyclassify;

yyread:
/*@if dead-ends*/
  /* %nonassoc has left these states no move, so no token is needed to find the error. */
  switch (yystate) {
/*@slot dead-ends*/
/*@end*/
    goto yysyntax_error;
  default:
    break;
  }
/*@end*/
/*@if push*/
  if (!yypushed_is_unread) {
    YYK_TRACE (YYK_SUSPENDING);
    yyps->yytop = yyssp - yystack->yystates;
    yyps->yyquiet = yyerrstatus;
    yyps->yyerrors = yynerrs;
    return YYPUSH_MORE;
  }
  YYK_TRACE (YYK_READING);
  yypushed_is_unread = 0;
  yychar = yypushed_char;
  if (yypushed_val)
    yylval = *yypushed_val;
/*@if locations*/
  if (yypushed_loc)
    yylloc = *yypushed_loc;
/*@end*/
/*@else*/
  YYK_TRACE (YYK_READING);
  yychar = YYK_LEX ();
  YYK_TRACE (YYK_HAS_READ);
/*@end*/
yyclassify:
  yyseen = yychar;
  if (YYK_RARELY (!YYK_IS_LISTED (yyseen))) {
    if (yyseen < 0)
      yychar = yyseen = 0;
    yytoken = YYK_KIND (yyseen);
  } else
    yytoken = yytranslate[YY_CAST (unsigned, yyseen)];
/*@if recovery*/

/*@slot recovery_engine.c*/
/*@end*/
/*@else*/
/*@if !berkeley*/
  if (YYK_RARELY (yytoken == YYK_ERROR)) {
    /* The lexer has reported an error of its own. */
    yychar = YYERRCODE;
/*@if locations*/
    yyerror_range[1] = yylloc;
/*@end*/
    goto yyrecover;
  }
/*@end*/
/*@if lac*/
  yyis_checked = 1;
  yyn = yyk_would_shift (yyssp, YY_CAST (int, yytoken));
  if (yyn == YYENOMEM)
    goto yyexhausted;
  if (!yyn) {
    YYK_TRACE (YYK_LOOKING);
/*@if has-context*/
    /* Bison counts twice an error that %nonassoc puts in place of a default reduction. */
    if (!yyerrstatus && YYK_DEFAULT (yystate) && !YYK_ACTION (yystate, yytoken))
      ++yynerrs;
/*@end*/
    goto yysyntax_error;
  }
/*@end*/
/*@end*/

/*@if !direct*/
yylook:
/*@end*/
  YYK_TRACE (YYK_LOOKING);
  yyn = YYK_ACTION (yystate, yytoken);
  if (yyn < YYK_REDUCE) {
    if (YYK_RARELY (yyn == 0))
      goto yysyntax_error;
/*@if watches-discards*/
    /* Only a reduction leads to acceptance. */
    if (YYK_RARELY (yyn == YYK_FUSED && yyjust_discarded)) {
/*@if beside-accept*/
      yyn = /*@slot beside-accept*/1/*@end*/;
      goto yyreduce;
/*@else*/
      goto yysyntax_error;
/*@end*/
    }
    yyjust_discarded = 0;
/*@end*/
    YYK_TRACE (YYK_SHIFTING);
    YYK_SHIFT ();
    goto yyenter;
  }
  yyn -= YYK_REDUCE;

  /* Reduce by rule YYN. */
yyreduce:
/*@if watches-discards*/
  yyjust_discarded = 0;
/*@end*/
#if /*@slot YY*/YY/*@end*/DEBUG
  if (yyn != 0)
    YYK_TRACE (YYK_REDUCING);
#endif
/*@if locations*/
  if (YYK_RARELY (yyn == 0))
    goto yycomplete;
  YYK_LOCATE (yyr2[yyn]);
/*@end*/
  YYK_PRESET (yyr2[yyn]);
  switch (yyn) {
/*@if !locations*/
  case 0:
    goto yycomplete;
/*@end*/
/*@slot actions*/
/*@end*/
  default:
    yylen = yyr2[yyn];
    yylhs = yyr1[yyn] - YYNTOKENS;
    if (yylen == 0)
      yyval = yyk_no_value;
    break;
  }
  YYK_POP (yylen);
  YYK_PUSH (yyval, yyloc);
/*@if direct*/
yygoto:
/*@end*/
  yystate = *yyssp;
  yyn = YYK_GOTO (yystate, yylhs);
  YYK_TRACE (YYK_REDUCED);
  goto yyenter;
/*@if direct*/

#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
/* An action may free $1 and leave $$ alone, which is then pushed all the same. */
# pragma GCC diagnostic push
# pragma GCC diagnostic ignored "-Wuse-after-free"
#endif
/*@slot direct-code*/
/*@end*/
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
# pragma GCC diagnostic pop
#endif

  /* A coded state hands its lookahead over to the tables. There may be none that does. */
yyleave_code:
  yystate = *yyssp;
  if (/* never */ (0))
    goto yyleave_code;
  goto yyclassify;
/*@end*/

yygrow:
  {
    YYPTRDIFF_T yytop = yyssp - yystack->yystates;
    YYPTRDIFF_T yycapacity = yyk_next_capacity (yystack->yycapacity, YYMAXDEPTH);
    int *yystates;
    yyk_value *yyvalues;
/*@if locations*/
    yyk_location *yylocations;
/*@end*/
    if (!yycapacity)
      goto yyexhausted;
    yystates = YYK_NEW (int, yycapacity);
    yyvalues = YYK_NEW (yyk_value, yycapacity);
/*@if locations*/
    yylocations = YYK_NEW (yyk_location, yycapacity);
/*@end*/
    if (!yystates || !yyvalues/*@if locations*/ || !yylocations/*@end*/) {
      yyk_delete_arrays (yystates, yyvalues YYK_AND_LOCATION (yylocations));
      goto yyexhausted;
    }
    YYK_COPY (yystates, yystack->yystates, yytop + 1);
    YYK_COPY (yyvalues, yystack->yyvalues, yytop + 1);
/*@if locations*/
    YYK_COPY (yylocations, yystack->yylocations, yytop + 1);
/*@end*/
    yyk_close_stack (yystack);
    yystack->yycapacity = yycapacity;
    yystack->yystates = yystates;
    yystack->yyvalues = yyvalues;
/*@if locations*/
    yystack->yylocations = yylocations;
/*@end*/
    YYK_SET_TOP (yytop);
  }
  yystate = *yyssp;
  goto yyresume;

yysyntax_error:
  if (!yyerrstatus) {
/*@if berkeley*/
    YYK_REPORT (YY_("syntax error"));
    ++yynerrs;
/*@else*/
/*@if simple-errors*/
    ++yynerrs;
    YYK_REPORT (YY_("syntax error"));
/*@else*/
    yypcontext_t yycontext;
/*@if lists-expected*/
    char yybuffer[128], *yydescription;
/*@end*/
    ++yynerrs;
    yycontext.yytop = yyssp;
/*@if recovery*/
    yycontext.yymessage = YY_("syntax error");
/*@end*/
    yycontext.yytoken = YY_CAST (yysymbol_kind_t, yychar == YYK_NO_CODE ? YYK_NO_KIND : yytoken);
/*@if locations*/
    yycontext.yylocation = &yylloc;
/*@end*/
/*@if lists-expected*/
    yydescription = yyk_describe_error (&yycontext, yybuffer, sizeof yybuffer);
    if (!yydescription) {
      YYK_REPORT (YY_("syntax error"));
      goto yyexhausted;
    }
    YYK_REPORT (yydescription);
    if (yydescription != yybuffer) {
      YYFREE (yydescription);
    }
/*@else*/
    if (yyreport_syntax_error (&yycontext YYK_ARGUMENTS) == 2)
      goto yyexhausted;
/*@end*/
/*@end*/
/*@end*/
  }
/*@if locations*/
  yyerror_range[1] = yylloc;
/*@end*/
  /* No action may have named this label. */
  if (/* never */ (0))
    goto yyerrorlab;
/*@if berkeley*/
yydiscard:
/*@end*/
  if (yyerrstatus == 3) {
    /* Nothing has been shifted since `error`, so this token is of no use. */
    if (yychar == 0)
      goto yyabort;
    if (yychar != YYK_NO_CODE) {
      YYK_TRACE (YYK_DISCARDING);
      YYK_DROP_LOOKAHEAD ();
      yychar = YYK_NO_CODE;
    }
/*@if berkeley*/
/*@if watches-discards*/
    yyjust_discarded = 1;
/*@end*/
    yyn = *yyssp--;
    goto yyenter;
/*@end*/
  }
  goto yyrecover;

yyerrorlab:
  ++yynerrs;
/*@if berkeley*/
  goto yydiscard;
/*@else*/
  YYK_POP (yylen);
  YYK_TRACE (YYK_POPPED);
/*@end*/

  /* Pop until a state shifts `error`. */
yyrecover:
  yyerrstatus = 3;
  for (;;) {
    yystate = *yyssp;
    yyn = yystate < YYK_FUSED ? YYK_ACTION (yystate, YYK_ERROR) : 0;
    if (yyn != 0 && yyn < YYK_REDUCE)
      break;
    if (yyssp == yystack->yystates)
      goto yyabort;
/*@if locations*/
    yyerror_range[1] = *yylsp;
/*@end*/
    YYK_TRACE (YYK_POPPING);
    YYK_DROP_TOP ();
    YYK_TRACE (YYK_POPPED);
  }
/*@if locations*/
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT (yyloc, yyerror_range, 2);
/*@end*/
  YYK_PUSH (yylval, yyloc);
  YYK_TRACE (YYK_SHIFTED_ERROR);
/*@if lac*/
  yyis_checked = 0;
/*@end*/
  goto yyenter;

  /* The start symbol and the end of the input are on the stack. */
yycomplete:
/*@if several-starts*/
  if (yyanswer) {
    YYK_DROP_TOP ();
    *yyanswer = *yyvsp;
    YYK_POP (1);
  }
/*@end*/
/*@if berkeley*/
  YYK_POP (1);
  yychar = 0;
/*@end*/
  yylen = 0;
  YYACCEPT;

  /* The symbols of an unfinished rule are its action's to free. */
yyacceptlab:
  yyresult = 0;
  goto yyreturn;

yyabort:
  yylen = 0;
  YYABORT;
yyabortlab:
  yyresult = 1;
  goto yyreturn;

yyexhausted:
  yylen = 0;
  YYNOMEM;
yyexhaustedlab:
  YYK_REPORT (YYK_OVERFLOW);
  yyresult = 2;

yyreturn:
  if (yychar != YYK_NO_CODE) {
    YYK_TRACE (YYK_DROPPING_LOOKAHEAD);
    YYK_DROP_LOOKAHEAD ();
  }
/*@if recovery*/
  while (yyplanner->yyqueue.yycount) {
    YYK_TAKE_UPCOMING ();
    YYK_DROP_LOOKAHEAD ();
  }
  yyk_close_planner (yyplanner);
/*@end*/
  YYK_POP (yylen);
  YYK_TRACE (YYK_POPPED);
  while (yyssp != yystack->yystates) {
    YYK_TRACE (YYK_DROPPING);
    YYK_DROP_TOP ();
  }
  yyk_close_stack (yystack);
/*@if push*/
  yyk_reset_pstate (yyps);
/*@end*/
/*@if several-starts*/
  *yyerrors = yynerrs;
/*@else*/
  YY_USE (yynerrs);
/*@end*/
  return yyresult;
}
/*@if several-starts*/

int /*@if berkeley*/YYPARSE_DECL ()/*@else*/yyparse (/*@slot parameters*/void/*@end*/)/*@end*/
{
  int yyerrors;
  return yyk_parse_from (0, YY_NULLPTR, &yyerrors YYK_ARGUMENTS);
}
/*@slot start-functions*/
/*@end*/
/*@end*/
