// The parser keeps the top of the stack in locals, and stores it in yystack_ before any of the
// grammar's code runs. The last entry is never left in use, so one push always fits.
#define YYK_LOAD_TOP() \
  (yyk_top = yystack_.yyk_top, yyk_top_move = yystack_.yyk_top_move (), yyk_limit = yystack_.yyk_moves + yystack_.yyk_capacity - 1)

// As constants, these let the goto start before the tables have yielded the rule.
#define YYK_RULE(Length, Left) (yylen = (Length), yyk_left = (Left))
#define YYK_RESULT_KIND static_cast<symbol_kind_type> (YYK_LEFT_KIND (yyk_left))
#if YYK_WITH_VARIANTS

// An action starts with $$ in yylhs. After it, the values of the rule's symbols are dropped from
// the last to the first, and $$ is stored. With no action, $1 may be kept as $$ instead.
#define YYK_OWN_RESULT() (yylhs.kind_ = YYK_RESULT_KIND)
#define YYK_CREATE_RESULT(Type) (yyk_typed<Type>::yyk_create (yylhs.value), YYK_OWN_RESULT ())
#define YYK_SHOW_RESULT() YY_SYMBOL_PRINT ("-> $$ =", yylhs)
#define YYK_DROP_VALUE(Type, Index) yyk_typed<Type>::yyk_drop (yyk_top[Index])
#define YYK_STORE_RESULT(Type, Index) yyk_typed<Type>::yyk_move (yyk_top[Index].value, yylhs.value)
#define YYK_SHOW_KEPT(Index) \
  YYK_TRACE (YYK_LABEL_RESULT (yyk_top[Index]); yyk_print_symbol ("-> $$ =", yyk_top[Index]))
#define YYK_MOVE_TOKEN(To, From) yyk_move_token (To, From)
#else
#define YYK_MOVE_TOKEN(To, From) (To).move (From)
#endif

#if YYK_WITH_LOCATIONS
#define YYK_LABEL_RESULT(Entry) \
  ((Entry).kind_ = YYK_RESULT_KIND, (Entry).location = yylhs.location)
#define YYK_REPORT(Message) error (yyla.location, Message)
#else
#define YYK_LABEL_RESULT(Entry) ((Entry).kind_ = YYK_RESULT_KIND)
#define YYK_REPORT(Message) error (Message)
#endif

int yyparser::parse ()
{
  // The lookahead, and the result of a rule.
  symbol_type yyla, yylhs;
#if YYK_WITH_LOCATIONS && YYK_WITH_RECOVERING
  // The ends of what `error` stands for, placed as the symbols of a rule would be.
  symbol_type yyerror_range[3];
#endif
#if YYK_WITH_RECOVERY
  yyk_owned_planner_t yyk_planner;
  // The tokens in the planner's queue.
  symbol_type yyk_queued[YYK_QUEUE_SIZE];
#endif
  symbol_type *yyk_top;
  int *yyk_top_move, *yyk_limit;
  // A move or, in an action, the rule; then the rule's length and left side.
  std::ptrdiff_t yyk_move = 0, yylen = 0, yyk_left = 0, yyk_state = 0, yyk_token = 0;
  // How many more tokens must be shifted before errors are reported again.
  int yyerrstatus_ = 0;
  int yynerrs_ = 0, yyk_result;
#if YYK_WITH_LAC || YYK_WITH_RECOVERY
  bool yyk_is_checked = false;
#endif

  if (!yystack_.yyk_capacity)
    yystack_.yyk_grow ();
  // An action may have left the last parse with `return`.
  yystack_.yyk_pop (yystack_.size () - 1);
  YYK_LOAD_TOP ();
  *yyk_top_move = 0;

#if YY_EXCEPTIONS
  try {
#endif
  YYK_TRACE (*yycdebug_ << "Starting parse\n");
YYK_SLOT_INITIAL_ACTION
  yyk_top->clear ();
  yyk_top->move (yyla);
  YYK_TRACE (yyk_print_stack (true));
  goto yyk_entered;

  // The move yyk_move has pushed its symbol.
yyk_enter:
  *++yyk_top_move = static_cast<int> (yyk_move);
#if YYK_WITH_RECOVERY
  if (yyk_top_move - yystack_.yyk_moves < yyk_planner.yyk_unchanged)
    yyk_planner.yyk_unchanged = static_cast<int> (yyk_top_move - yystack_.yyk_moves);
#endif
  YYK_TRACE (yyk_print_stack (true));
  if (yyk_move >= YYK_FUSED) {
    yyk_move -= YYK_FUSED;
    goto yyk_reduce;
  }
  yyk_state = yyk_move;
yyk_entered:
  if (YYK_RARELY (yyk_top_move >= yyk_limit)) {
    yystack_.yyk_grow ();
    YYK_LOAD_TOP ();
  }
  if (!YYK_READS (yyk_state)) {
    yyk_move = YYK_DEFAULT (yyk_state) - YYK_REDUCE;
    goto yyk_reduce;
  }
#if YYK_WITH_RECOVERY
  if (yyla.empty ())
    goto yyk_vet;
  if (yyk_is_checked)
    goto yyk_look;
  goto yyk_enqueue;

yyk_read:
#else
  if (!yyla.empty ())
    goto yyk_look;
#endif
#if YYK_WITH_DEAD_ENDS
  // %nonassoc has left these states no move, so no token is needed to find the error.
  switch (yyk_state) {
YYK_SLOT_DEAD_ENDS
    goto yyk_syntax_error;
  default:
    break;
  }
#endif
  YYK_TRACE (*yycdebug_ << "Reading a token\n");
#if YY_EXCEPTIONS
  try
#endif
  {
#if YYK_WITH_TOKEN_CONSTRUCTOR
#if YYK_WITH_LOCATIONS
    if (!yyk_is_plain<location_type>::yyk_value) {
      symbol_type yyk_next (yylex (YYK_SLOT_LEXER_ARGUMENTS));
      YYK_MOVE_TOKEN (yyla, yyk_next);
    } else
#endif
    {
      yyk_vacancy_t yyk_vacancy (yyla);
      ::new (static_cast<void *> (&yyla)) symbol_type (yylex (YYK_SLOT_LEXER_ARGUMENTS));
      yyk_vacancy.yyk_fill ();
    }
#else
    yyla.kind_ = yytranslate_ (yylex (YYK_SLOT_LEXER_ARGUMENTS));
#endif
  }
#if YY_EXCEPTIONS
  catch (const syntax_error &yyk_fault) {
    YYK_TRACE (*yycdebug_ << "Caught exception: " << yyk_fault.what () << '\n');
    error (yyk_fault);
#if YYK_WITH_RECOVERY
    yyla.kind_ = static_cast<symbol_kind_type> (YYK_ERROR);
#if YYK_WITH_LOCATIONS
    yyla.location = yyk_fault.location;
#endif
#else
    goto yyk_recover;
#endif
  }
#endif
#if YYK_WITH_RECOVERY

#include "recovery_engine.cc"
#else
  if (YYK_RARELY (+yyla.kind_ == YYK_ERROR)) {
    // The lexer has reported an error of its own.
    YY_SYMBOL_PRINT ("Next token is", yyla);
#if YYK_WITH_TOKEN_CONSTRUCTOR && YYK_WITH_TYPED_ERROR
    yyla.clear ();
#endif
    yyla.kind_ = static_cast<symbol_kind_type> (YYK_UNKNOWN);
    goto yyk_recover;
  }
#endif

yyk_look:
  YY_SYMBOL_PRINT ("Next token is", yyla);
  yyk_token = yyla.kind_;
  yyk_move = YYK_ACTION (yyk_state, yyk_token);
  if (yyk_move < YYK_REDUCE) {
    if (YYK_RARELY (yyk_move == 0))
      goto yyk_syntax_error;
#if YYK_WITH_RECOVERING
    if (YYK_RARELY (yyerrstatus_))
      --yyerrstatus_;
#endif
#if YYK_WITH_LAC || YYK_WITH_RECOVERY
    yyk_is_checked = false;
#endif
    YY_SYMBOL_PRINT ("Shifting", yyla);
    YYK_MOVE_TOKEN (yyk_top[1], yyla);
    yystack_.yyk_top = ++yyk_top;
    goto yyk_enter;
  }
#if YYK_WITH_LAC
  if (!yyk_is_checked && !yyk_lac_check (yyla.kind_))
    goto yyk_syntax_error;
  yyk_is_checked = true;
#endif
  yyk_move -= YYK_REDUCE;

  // Reduce by rule yyk_move.
yyk_reduce:
  if (YYK_RARELY (yyk_move == 0)) {
    yylen = 0;
    YYACCEPT;
  }
  yylen = YYK_LENGTH (yyk_move);
#if !YYK_WITH_VARIANTS
  // $$ is $1 until the action says otherwise.
  yylhs.value = yyk_top[yylen ? 1 - yylen : 0].value;
#endif
#if YYK_WITH_LOCATIONS
  {
    const symbol_type *const yyk_rhs = yyk_top - yylen;
    const int yyk_count = static_cast<int> (yylen);
    YY_USE (yyk_rhs);
    YY_USE (yyk_count);
    yylhs.location = location_type ();
    YYLLOC_DEFAULT (yylhs.location, yyk_rhs, yyk_count);
#if YYK_WITH_RECOVERING
    yyerror_range[1].location = yylhs.location;
#endif
  }
#endif
  YYK_TRACE (yyk_print_rule (yyk_move));
#if YY_EXCEPTIONS
  try
#endif
  {
    switch (yyk_move) {
#include "sample/actions.inc"
    default:
      yyk_left = YYK_LEFT (yyk_move);
      break;
#if YYK_WITH_VARIANTS

#include "sample/rule_endings.inc"
#endif
    }
  }
#if YY_EXCEPTIONS
  catch (const syntax_error &yyk_fault) {
    YYK_TRACE (*yycdebug_ << "Caught exception: " << yyk_fault.what () << '\n');
    error (yyk_fault);
    YYERROR;
  }
#endif
  yyk_top_move -= yylen;
  yyk_top += 1 - yylen;
#if YYK_WITH_VARIANTS
  yylhs.by_kind::clear ();
#endif
  yyk_top->kind_ = YYK_RESULT_KIND;
  yystack_.yyk_top = yyk_top;
#if !YYK_WITH_VARIANTS
  yyk_top->value = YY_MOVE (yylhs.value);
  if (!yyk_is_plain<value_type>::yyk_value)
    for (std::ptrdiff_t yyk_i = yylen - 1; yyk_i > 0; --yyk_i)
      yyk_release (yyk_top[yyk_i].value);
#endif
#if YYK_WITH_LOCATIONS
  yyk_top->location = YY_MOVE (yylhs.location);
  if (!yyk_is_plain<location_type>::yyk_value)
    for (std::ptrdiff_t yyk_i = yylen - 1; yyk_i > 0; --yyk_i)
      yyk_release (yyk_top[yyk_i].location);
#endif
#if !YYK_WITH_VARIANTS
  YY_SYMBOL_PRINT ("-> $$ =", *yyk_top);
#endif
  yyk_state = *yyk_top_move;
  yyk_move = YYK_GOTO (yyk_state, yyk_left);
  goto yyk_enter;

yyk_syntax_error:
  if (!yyerrstatus_) {
    ++yynerrs_;
#if YYK_WITH_CUSTOM_ERRORS
    report_syntax_error (context (*this, yyla));
#elif YYK_WITH_LISTED_TOKENS
    YYK_REPORT (yysyntax_error_ (context (*this, yyla)));
#else
    YYK_REPORT (YY_("syntax error"));
#endif
  }
#if YYK_WITH_LOCATIONS && YYK_WITH_RECOVERING
  yyerror_range[1].location = yyla.location;
#endif
  if (yyerrstatus_ == 3) {
    // Nothing has been shifted since `error`, so this token is of no use.
    if (+yyla.kind_ == YYK_END)
      goto yyk_abort;
    if (!yyla.empty ())
      yyk_throw_away ("Error: discarding", yyla);
  }
  // No action may have named this label.
  if (/* never */ (false))
    YYERROR;
  goto yyk_recover;

yyerrorlab:
  yylhs.clear ();
  yystack_.yyk_pop (yylen);
  YY_STACK_PRINT ();

  // Pop until a state shifts `error`.
yyk_recover:
  yyerrstatus_ = 3;
  for (;;) {
    YYK_LOAD_TOP ();
    yyk_state = *yyk_top_move;
    yyk_move = yyk_state < YYK_FUSED ? YYK_ACTION (yyk_state, YYK_ERROR) : 0;
    if (yyk_move != 0 && yyk_move < YYK_REDUCE)
      break;
    if (yyk_top_move == yystack_.yyk_moves)
      goto yyk_abort;
#if YYK_WITH_LOCATIONS && YYK_WITH_RECOVERING
    yyerror_range[1].location = yyk_top->location;
#endif
    yyk_throw_away ("Error: popping", *yyk_top);
    yystack_.yyk_pop (1);
    YY_STACK_PRINT ();
  }
#if YYK_WITH_RECOVERING
#if YYK_WITH_LOCATIONS
  yyerror_range[2].location = yyla.location;
  yyk_top[1].location = location_type ();
  YYLLOC_DEFAULT (yyk_top[1].location, yyerror_range, 2);
#endif
#if !YYK_WITH_VARIANTS
  yyk_top[1].value = symbol_type ().value;
#elif YYK_WITH_TYPED_ERROR
  yyk_top[1].value.emplace<YYK_SLOT_ERROR_TYPE> ();
#endif
  yystack_.yyk_top = ++yyk_top;
  yyk_top->kind_ = static_cast<symbol_kind_type> (YYK_ERROR);
  YY_SYMBOL_PRINT ("Shifting", *yyk_top);
#if YYK_WITH_LAC || YYK_WITH_RECOVERY
  yyk_is_checked = false;
#endif
  goto yyk_enter;
#endif

yyk_abort:
  yylen = 0;
  YYABORT;
yyabortlab:
  yyk_result = 1;
  goto yyk_return;
#if YYK_WITH_RECOVERY

yyk_exhausted:
  YYK_REPORT (YY_("memory exhausted"));
  yylen = 0;
  yyk_result = 2;
  goto yyk_return;
#endif

yyacceptlab:
  yyk_result = 0;
yyk_return:
#if YYK_WITH_VARIANTS
  yylhs.clear ();
  // The lookahead is destroyed last, with the function's other variables.
  if (!yyla.empty ())
    YY_SYMBOL_PRINT ("Cleanup: discarding lookahead", yyla);
  yystack_.yyk_pop (yylen);
#else
  // The symbols of an unfinished rule are its action's to free.
  yystack_.yyk_pop (yylen);
  if (!yyla.empty ())
    yyk_throw_away ("Cleanup: discarding lookahead", yyla);
#endif
#if YYK_WITH_RECOVERY
  while (yyk_planner.yyk_queue.yyk_count) {
    symbol_type &yyk_unused = yyk_queued[yyk_planner.yyk_dequeue ()];
    yyk_throw_away ("Cleanup: discarding lookahead", yyk_unused);
  }
#endif
  YY_STACK_PRINT ();
  for (; yystack_.size () > 1; yystack_.yyk_pop (1))
    yyk_throw_away ("Cleanup: popping", yystack_[0]);
  YY_USE (yynerrs_);
  return yyk_result;
#if YY_EXCEPTIONS
  } catch (...) {
    yylhs.clear ();
    YYK_TRACE (*yycdebug_ << "Exception caught: cleaning lookahead and stack\n");
    // No symbol is printed, since a %printer may be what threw.
#if !YYK_WITH_VARIANTS
    yyk_throw_away (YY_NULLPTR, yyla);
#if YYK_WITH_RECOVERY
    for (int yyk_i = 0; yyk_i < YYK_QUEUE_SIZE; ++yyk_i)
      yyk_throw_away (YY_NULLPTR, yyk_queued[yyk_i]);
#endif
#endif
    for (; yystack_.size () > 1; yystack_.yyk_pop (1))
      yyk_throw_away (YY_NULLPTR, yystack_[0]);
    throw;
  }
#endif
}
