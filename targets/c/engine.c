#if YYK_WITH_PUSH
int yypush_parse (YYK_SLOT_PUSH_PARAMETERS)
#elif YYK_WITH_SEVERAL_STARTS
static int yyk_parse_from (int yyk_start, yyk_value_t *yyk_answer, int *yyk_errors YYK_PARAMETERS)
#elif YYK_WITH_BERKELEY
int YYPARSE_DECL ()
#else
int yyparse (YYK_SLOT_PARAMETERS)
#endif
{
#include "locals.c"

  YYK_USE_PARAMETERS ();
#if YYK_WITH_PUSH
#include "push_resume.c"
#else
  yyk_open_stack (yyk_parser);
#endif
#if YYK_WITH_RECOVERY
  yyk_open_planner (yyk_planner);
#endif
  YYK_BEGIN_PARSE ();
  YYK_SET_TOP (0);
  *yyk_top = YYK_CAST (int, yyk_move);
  yychar = YYK_NO_CODE;
  YYK_TRACE (YYK_STARTING, 0);
YYK_SLOT_INITIAL_ACTION
  *yyvsp = yylval;
#if YYK_WITH_LOCATIONS
  *yylsp = yyerror_range[0] = yyerror_range[1] = yylloc;
#if YYK_WITH_PUSH
  if (yypushed_loc)
    *yypushed_loc = yylloc;
#if YYK_WITH_PURE
  /* The pushed token has not been read yet. */
  yylloc = yyk_first_location;
#endif
#endif
#endif
  goto yyk_entered;

  /* A move has pushed its symbol's value. */
yyk_enter:
  *++yyk_top = YYK_CAST (int, yyk_move);
#if YYK_WITH_RECOVERY
  if (yyk_top - yyk_parser->yyk_states < yyk_planner->yyk_unchanged)
    yyk_planner->yyk_unchanged = YYK_CAST (int, yyk_top - yyk_parser->yyk_states);
#endif
yyk_entered:
  YYK_TRACE (YYK_ENTERED, 0);
  if (YYK_RARELY (yyk_top >= yyk_limit))
    goto yyk_grow;
yyk_has_room:
#if YYK_WITH_BYPASS && YYK_WITH_LOCATIONS
  YYK_REPLAY (yyk_passed);
  yyk_passed = 0;
#endif
  if (yyk_move >= YYK_FUSED) {
    yyk_rule = yyk_move - YYK_FUSED;
    goto yyk_reduce;
  }
  yyk_state = yyk_move;

  /* The state either reduces at once, or needs the kind of the lookahead. */
yyk_decide:
  if (!YYK_READS (yyk_state)) {
    yyk_rule = YYK_DEFAULT (yyk_state) - YYK_REDUCE;
    goto yyk_reduce;
  }
#if YYK_WITH_RECOVERY
  if (yychar == yyk_seen && yyk_is_checked)
    goto yyk_look;
  if (yychar == YYK_NO_CODE)
    goto yyk_vet;
#else
  if (yychar == YYK_NO_CODE)
    goto yyk_read;
#endif
  goto yyk_classify;

yyk_read:
#if YYK_WITH_DEAD_ENDS
  /* %nonassoc has left these states no move, so no token is needed to find the error. */
  switch (yyk_state) {
YYK_SLOT_DEAD_ENDS
    goto yyk_syntax_error;
  default:
    break;
  }
#endif
#if YYK_WITH_PUSH
#include "push_read.c"
#else
  YYK_TRACE (YYK_READING, 0);
  yychar = YYK_LEX ();
#endif
#if YYK_WITH_DIRECT
yyk_has_read:
#endif
#if YYK_WITH_BERKELEY
  YYK_TRACE (YYK_HAS_READ, 0);
#endif
yyk_classify:
  yyk_seen = yychar;
  if (YYK_RARELY (!YYK_IS_LISTED (yyk_seen))) {
    if (yyk_seen < 0)
      yychar = yyk_seen = 0;
    yyk_token = YYK_KIND (yyk_seen);
  } else
    yyk_token = yytranslate[YYK_CAST (unsigned, yyk_seen)];
#if YYK_WITH_RECOVERY

#include "recovery_engine.c"
#elif !YYK_WITH_BERKELEY
  if (YYK_RARELY (yyk_token == YYK_ERROR)) {
    /* The lexer has reported an error of its own. */
    yychar = yyk_seen = YYERRCODE;
    yyk_token = YYK_UNKNOWN;
#if YYK_WITH_LOCATIONS
    yyerror_range[1] = yylloc;
#endif
    goto yyk_recover;
  }
#endif

  /* Find the state's move on the lookahead. */
#if YYK_WITH_RECOVERY
yyk_look:
#endif
#if YYK_WITH_BYPASS
  if (YYK_IS_TRACING)
    yyk_state = *yyk_top = YYK_PLAIN (*yyk_top);
#endif
  YYK_TRACE (YYK_LOOKING, 0);
  yyk_move = YYK_ACTION (yyk_state, yyk_token);
#if YYK_WITH_LAC
#include "lac_check.c"
#endif
#if YYK_WITH_BYPASS && YYK_WITH_LOCATIONS
  YYK_REPLAY (yyk_path_before (yyk_state, yyk_token));
#endif
  if (yyk_move < YYK_REDUCE) {
    if (YYK_RARELY (yyk_move == 0))
      goto yyk_syntax_error;
#if YYK_WITH_DISCARD_WATCH
    /* In byacc, only a reduction leads to acceptance. */
    if (YYK_RARELY (yyk_move == YYK_FUSED && yyk_has_discarded)) {
#if YYK_WITH_RULE_BESIDE_ACCEPT
      yyk_rule = YYK_SLOT_RULE_BESIDE_ACCEPT;
      goto yyk_reduce;
#else
      goto yyk_syntax_error;
#endif
    }
    yyk_has_discarded = 0;
#endif
#if YYK_WITH_BYPASS
    YYK_CHOOSE_PATH (yyk_token);
#endif
    YYK_TRACE (YYK_SHIFTING, yyk_move);
    YYK_SHIFT ();
    YYK_UNCHECK ("shift");
    goto yyk_enter;
  }
  yyk_rule = yyk_move - YYK_REDUCE;

  /* Run the rule's action, and replace its symbols with its left side. */
yyk_reduce:
#if YYK_WITH_DISCARD_WATCH
  yyk_has_discarded = 0;
#endif
  if (YYK_SHOWS_RULES && YYK_RARELY (yyk_rule == 0))
    goto yyk_complete;
#if YYK_WITH_BERKELEY
  YYK_TRACE (YYK_REDUCING, yyk_rule);
#endif
  YYK_BEGIN_RULE (yyk_rule, YYK_LENGTH (yyk_rule));
#if !YYK_WITH_BERKELEY
  YYK_TRACE (YYK_REDUCING, yyk_rule);
#endif
  {
#if YYK_WITH_STATE_IN_ACTIONS
    YYK_DECLARE_STATE;
#endif
#if YYK_WITH_LAC
    int yyk_code_before = yychar;
#endif
    switch (yyk_rule) {
    case 0:
      goto yyk_complete;
#include "sample/actions.inc"
    default:
      yyk_left = YYK_LEFT (yyk_rule);
      if (yyk_length == 0)
        YYK_BEGIN_EMPTY ();
      break;
    }
#if YYK_WITH_LAC
    if (yychar != yyk_code_before)
      YYK_UNCHECK ("yychar change");
#endif
  }
  YYK_POP (yyk_length);
  YYK_PUSH (yyval, yyloc);
#if YYK_WITH_DIRECT
yyk_goto:
#endif
  yyk_state = *yyk_top;
  yyk_move = YYK_GOTO (yyk_state, yyk_left);
#if YYK_WITH_BYPASS
  YYK_CHOOSE_PATH (YYK_LEFT_KIND (yyk_left));
#endif
  YYK_TRACE (YYK_REDUCED, yyk_move);
  goto yyk_enter;
#if YYK_WITH_DIRECT

#include "direct_states.c"
#endif

  /* The last entry of the stack is in use. */
yyk_grow:
  {
#include "grow.c"
  }
  YYK_TRACE (YYK_GROWN, 0);
  if (yyk_top >= yyk_limit)
    goto yyk_abort;
  yyk_move = *yyk_top;
  goto yyk_has_room;

  /* The state has no move on the lookahead. */
yyk_syntax_error:
  if (!yyerrstatus) {
#include "report.c"
  }
#if YYK_WITH_LOCATIONS
  yyerror_range[1] = yylloc;
#endif
#if YYK_WITH_BERKELEY
yyk_discard:
#endif
  if (yyerrstatus == 3) {
    /* Nothing has been shifted since `error`, so this token is of no use. */
    if (yychar == 0)
      goto yyk_abort;
    if (yychar != YYK_NO_CODE)
      YYK_DISCARD_LOOKAHEAD ();
    YYK_AFTER_DISCARD ();
  }
  goto yyk_recover;

  /* An action has called YYERROR. */
yyerrorlab:
  YYK_COUNT_ERROR ();
#if YYK_WITH_LOCATIONS
  yyerror_range[1] = yyk_rule_location;
#endif
  YYK_AFTER_YYERROR ();

  /* Pop until a state shifts `error`. */
yyk_recover:
  yyerrstatus = 3;
  for (;;) {
    yyk_state = *yyk_top;
    yyk_move = yyk_state < YYK_FUSED ? YYK_ACTION (yyk_state, YYK_ERROR) : 0;
    if (yyk_move != 0 && yyk_move < YYK_REDUCE)
      break;
    YYK_TRACE (YYK_POPPING, 0);
    if (yyk_top == yyk_parser->yyk_states)
      goto yyk_abort;
#if YYK_WITH_LOCATIONS
    yyerror_range[1] = *yylsp;
#endif
    YYK_POP_AFTER_ERROR ();
  }
  YYK_UNCHECK ("error recovery");
#if YYK_WITH_LOCATIONS
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT (yylsp[1], yyerror_range, 2);
  ++yylsp;
#endif
  *++yyvsp = yylval;
  YYK_TRACE (YYK_SHIFTED_ERROR, yyk_move);
  goto yyk_enter;

  /* The start symbol and the end of the input are on the stack. */
yyk_complete:
#if YYK_WITH_SEVERAL_STARTS
  if (yyk_answer) {
    YYK_DROP_TOP ("Cleanup: popping");
    *yyk_answer = *yyvsp;
    YYK_POP (1);
  } else
#endif
  YYK_AFTER_LAST_SHIFT ();
  YYK_RULE (0, 0);
  YYACCEPT;
yyacceptlab:
  yyresult = 0;
  goto yyk_return;

yyk_abort:
  YYK_RULE (0, 0);
  YYABORT;
yyabortlab:
  yyresult = 1;
  goto yyk_return;

yyk_exhausted:
  YYK_RULE (0, 0);
  YYNOMEM;
yyexhaustedlab:
  YYK_REPORT (YYK_OVERFLOW);
  yyresult = 2;

yyk_return:
  if (yychar != YYK_NO_CODE)
    YYK_DESTROY_LOOKAHEAD (YYK_TITLE_OF_UNREAD);
#if YYK_WITH_RECOVERY
  while (yyk_planner->yyk_queue.yyk_count) {
    YYK_TAKE_UPCOMING ();
    YYK_DESTROY_LOOKAHEAD (YYK_TITLE_OF_UNREAD);
  }
  yyk_close_planner (yyk_planner);
#endif
  YYK_EMPTY_STACK ();
  yyk_close_stack (yyk_parser);
#if YYK_WITH_LISTED_TOKENS
  YYK_FREE_MESSAGE ();
#endif
#if YYK_WITH_PUSH
  yypstate_clear (yyps);
  yyps->yynew = 2;
#if YYK_WITH_PURE
  yyps->yynerrs = yynerrs;
#endif
#elif YYK_WITH_SEVERAL_STARTS
  *yyk_errors = yynerrs;
#endif
  /* No action may have used these. */
  YYK_USE (yyn + yylen + yynerrs);
  if (/* never */ (0))
    YYERROR;
  if (/* never */ (0))
    goto yyk_decide;
#if !YYK_WITH_BERKELEY && defined yyoverflow
  if (/* never */ (0))
    goto yyk_exhausted;
#endif
  return yyresult;
}
#if YYK_WITH_SEVERAL_STARTS

#if YYK_WITH_BERKELEY
int YYPARSE_DECL ()
#else
int yyparse (YYK_SLOT_PARAMETERS)
#endif
{
  int yyk_errors;
  return yyk_parse_from (YYK_SLOT_FIRST_START, YYK_NULL, &yyk_errors YYK_ARGUMENTS);
}
YYK_SLOT_START_FUNCTIONS
#endif
