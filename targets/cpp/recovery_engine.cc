  // The lookahead joins the queue, to wait for the planner's word.
yyk_enqueue:
  if (YYK_RARELY (yyk_planner.yyk_queue.yyk_count == YYK_QUEUE_SIZE))
    goto yyk_exhausted;
  yyk_queued[yyk_planner.yyk_enqueue (yyla.kind_)].move (yyla);
yyk_vet:
  yyk_move = yyk_plan (&yyk_planner, yyk_top_move, static_cast<int> (yystack_.size ()), yyerrstatus_);
  yyk_planner.yyk_unchanged = static_cast<int> (yystack_.size ());
  if (YYK_RARELY (yyk_planner.yyk_trial.yyk_failed))
    goto yyk_exhausted;
  switch (yyk_move) {
  case YYK_DO_TAKE:
    yyla.move (yyk_queued[yyk_planner.yyk_dequeue ()]);
    yyk_is_checked = true;
    goto yyk_look;
  case YYK_DO_READ:
#if YYK_WITH_LOCATIONS && !YYK_WITH_TOKEN_CONSTRUCTOR
    // A lexer may work out each location from the one before.
    if (yyk_planner.yyk_queue.yyk_count)
      yyla.location = yyk_queued[YYK_PLACE (&yyk_planner.yyk_queue, yyk_planner.yyk_queue.yyk_count - 1)].location;
#endif
    yyk_planner.yyk_is_reading = 1;
    goto yyk_read;
  case YYK_DO_REPORT:
    yyla.move (yyk_queued[yyk_planner.yyk_dequeue ()]);
    ++yynerrs_;
#if YYK_WITH_CUSTOM_ERRORS
    report_syntax_error (context (*this, yyla, YYK_ITEMS (char, yyk_planner.yyk_message), &yyk_planner.yyk_trial));
#else
    YYK_REPORT (YYK_ITEMS (char, yyk_planner.yyk_message));
#endif
    goto yyk_enqueue;
  case YYK_DO_DISCARD:
    yyla.move (yyk_queued[yyk_planner.yyk_dequeue ()]);
    yyk_throw_away ("Error: discarding", yyla);
    goto yyk_vet;
  case YYK_DO_INSERT:
    yyk_token = yyk_planner.yyk_inserted;
    yylen = 0;
#if YYK_WITH_LOCATIONS
    yylhs.location = location_type ();
    YYLLOC_DEFAULT (yylhs.location, yyk_top, yylen);
#endif
#if YYK_WITH_VARIANTS
#define YYK_CREATE_TOKEN(Type) \
  (yyk_typed<Type>::yyk_create (yylhs.value), yylhs.kind_ = static_cast<symbol_kind_type> (yyk_token))
#else
    yylhs.value = symbol_type ().value;
#endif
    switch (yyk_token) {
YYK_SLOT_DEFAULT_VALUES
    default:
      break;
    }
    yylhs.kind_ = static_cast<symbol_kind_type> (yyk_token);
    YYK_MOVE_TOKEN (yyla, yylhs);
    goto yyk_enqueue;
  case YYK_DO_FALLBACK:
    for (yyk_move = yyk_planner.yyk_chosen.yyk_stack; yyk_move < 0; ++yyk_move) {
      yyk_throw_away ("Error: popping", yystack_[0]);
      yystack_.yyk_pop (1);
      YY_STACK_PRINT ();
    }
    YYK_LOAD_TOP ();
    yyerrstatus_ = YYK_QUIET_TOKENS;
    yyk_move = yyk_planner.yyk_chosen.yyk_rule;
    goto yyk_reduce;
  case YYK_DO_ERROR_RULES:
    yyla.move (yyk_queued[yyk_planner.yyk_dequeue ()]);
#if YYK_WITH_LOCATIONS
    yyerror_range[1].location = yyla.location;
#endif
    goto yyk_recover;
  case YYK_DO_ABORT:
    goto yyk_abort;
  default:
    goto yyk_vet;
  }
