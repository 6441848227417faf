/* What an action may use. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYK_NO_CODE)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT goto yyk_accept_action
#define YYABORT goto yyk_abort_action
#define YYERROR goto yyk_error_action
#define YYNOMEM goto yyk_exhausted_action
#define YYBACKUP(Code, Value) \
  do { \
    YYK_REPORT (YY_("syntax error: cannot back up")); \
    YYERROR; \
  } while (0)

#if YYK_WITH_LOCATIONS
/* What YYRHSLOC indexes, by bison's name. */
# define yyGLRStackItem yyk_location_t
#endif

/* Why a rule is being reduced. */
typedef enum { YYK_PARSING, YYK_REPLAYING, YYK_TESTING } yyk_purpose_t;

/* While yyparse works on the stack, its top is in local variables. Unless it is YYK_PARSING, the
   limit is one that every push exceeds, so coming back from an action needs no test of its own. */
#define YYK_SAVE_TOP() (yyk_p->yyk_depth = yyk_top - yyk_p->yyk_arrays.yyk_moves)
#define YYK_LOAD_TOP() \
  (yyk_top = yyk_p->yyk_arrays.yyk_moves + yyk_p->yyk_depth, \
   yyvsp = yyk_p->yyk_arrays.yyk_values + yyk_p->yyk_depth \
   YYK_AND_LOCATION (yylsp = yyk_p->yyk_arrays.yyk_locations + yyk_p->yyk_depth), \
   yyk_limit = yyk_p->yyk_arrays.yyk_moves + (yyk_mode == YYK_PARSING ? yyk_p->yyk_capacity - 1 : 0))
#if YYK_WITH_CLASS
/* Marks the saved top as the true one, for the handler of an exception. */
# define YYK_HAND_BACK() (yyk_top = YYK_NULL)
#else
# define YYK_HAND_BACK() ((void) 0)
#endif

/* Values are pushed first. The move follows at yyk_enter. */
#define YYK_PUSH(Value, Location) (*++yyvsp = (Value) YYK_AND_LOCATION (*++yylsp = (Location)))
#define YYK_POP(Count) (yyk_top -= (Count), yyvsp -= (Count) YYK_AND_LOCATION (yylsp -= (Count)))
#define YYK_LAST_TOKEN yyk_p->yyk_arrays.yyk_last_tokens[yyk_top - yyk_p->yyk_arrays.yyk_moves]

/* As constants, these let the goto start before the tables have yielded the rule. */
#define YYK_RULE(Length, Left) (yyk_length = (Length), yyk_left = (Left))
#define YYK_EMPTY_RULE(Left) (yyk_length = 0, yyk_left = (Left), yyval = yyk_no_value)
#define YYK_ANY_RULE() \
  do { \
    YYK_RULE (YYK_LENGTH (yyk_step), YYK_LEFT (yyk_step)); \
    if (yyk_length == 0) \
      yyval = yyk_no_value; \
  } while (0)

#if YYK_WITH_CLASS && YY_EXCEPTIONS
# define YYK_TRY try
# define YYK_CATCH_SYNTAX_ERROR(Then) \
  catch (const yyk_class::syntax_error &yyk_thrown) { \
    YYDPRINTF ((stderr, "Caught exception: %s\n", yyk_thrown.what ())); \
    YYK_REPORT_THROWN (yyk_thrown); \
    Then; \
  }
#elif YYK_WITH_CLASS
# define YYK_TRY
# define YYK_CATCH_SYNTAX_ERROR(Then)
#endif
#if YYK_WITH_CLASS
# define YYK_CALL_LEXER() YYK_TRY { yychar = YYK_LEX (); } \
  YYK_CATCH_SYNTAX_ERROR ((yychar = YYK_SLOT_ERROR_CODE YYK_AND_LOCATION (yylloc = yyk_thrown.location)))
#else
# define YYK_CALL_LEXER() yychar = YYK_LEX ()
#endif

/* Reads a token unless there is one, and finds its kind. An action may have changed yychar. */
#define YYK_LOOK() \
  do { \
    if (yychar == yyk_seen) \
      break; \
    if (yychar == YYK_NO_CODE) { \
      YYDPRINTF ((stderr, "Reading a token\n")); \
      YYK_CALL_LEXER (); \
    } \
    if (YYK_RARELY (!YYK_IS_LISTED (yychar)) && yychar < 0) \
      yychar = 0; \
    yyk_seen = yychar; \
    yyk_kind = YYK_KIND (yyk_seen); \
  } while (0)

/* A deferred action sees the lookahead that there was at its reduction. */
#define YYK_RESTORE_LOOKAHEAD() \
  (yychar = yyk_kept_code, yylval = yyk_kept_value YYK_AND_LOCATION (yylloc = yyk_kept_location))

/* Takes the symbols of the rule from the stack, when its action has not come to its end. They are
   the action's to free, except that a predicate has only seen copies. */
#define YYK_LEAVE_ACTION() \
  do { \
    YYK_POP (yyk_length); \
    YYK_SAVE_TOP (); \
    if (yyk_mode == YYK_TESTING) \
      yyk_p->yyk_depth = yyk_depth_before_test; \
    if (yyk_mode == YYK_REPLAYING) \
      YYK_RESTORE_LOOKAHEAD (); \
  } while (0)

/* Throws away the lookahead and all other symbols, and frees the parser's memory. */
static void yyk_clean_up (yyk_parser_t *yyk_p, int yyk_code, yyk_value_t *yyk_result
                          YYK_AND_LOCATION (yyk_location_t *yyk_place) YYK_PARAMETERS)
{
  YYK_USE (yyk_result);
#if YYK_WITH_LOCATIONS
  YYK_USE (yyk_place);
#endif
  if (yyk_code != YYK_NO_CODE)
    YYK_DISCARD ("Cleanup: discarding lookahead", YYK_KIND (yyk_code < 0 ? 0 : yyk_code), yyk_result, yyk_place);
  yyk_drop_pending (yyk_p, "Cleanup: popping" YYK_ARGUMENTS);
  for (; yyk_p->yyk_depth; --yyk_p->yyk_depth)
    YYK_DISCARD ("Cleanup: popping", yyk_symbols[yyk_p->yyk_arrays.yyk_moves[yyk_p->yyk_depth]],
                 &yyk_p->yyk_arrays.yyk_values[yyk_p->yyk_depth], &yyk_p->yyk_arrays.yyk_locations[yyk_p->yyk_depth]);
  yyk_close (yyk_p);
}
#define YYK_CLEAN_UP() yyk_clean_up (yyk_p, yychar, &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS)

#if YYK_WITH_CLASS
static int yyk_parse (YYK_SLOT_PARAMETERS)
#else
int yyparse (YYK_SLOT_PARAMETERS)
#endif
{
#if YYK_WITH_PURE
  int yychar;
  yyk_value_t yylval;
#if YYK_WITH_LOCATIONS
  yyk_location_t yylloc;
#endif
  int yynerrs;
#endif
  yyk_parser_t yyk_own, *const yyk_p = &yyk_own;
  yyk_purpose_t yyk_mode = YYK_PARSING;
  int *yyk_top, *yyk_limit;
  yyk_value_t *yyvsp;
  yyk_value_t yyval = yyk_no_value, yyk_kept_value = yyk_no_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t *yylsp;
  yyk_location_t yyloc = yyk_first_location, yyk_kept_location = yyk_first_location;
  /* The ends of what `error` stands for, placed as the symbols of a rule would be. */
  yyk_location_t yyk_error_range[3];
#endif
  /* A move or, in an action, the rule; then the rule's length and left side. */
  yyk_index_t yyk_step = 0, yyk_length = 0, yyk_left = 0;
  yyk_index_t yyk_kind = YYK_END, yyk_depth_before_test = 0;
  /* How many more tokens must be shifted before errors are reported again. */
  int yyerrstatus = 0;
  /* The code whose kind is in yyk_kind. */
  int yyk_seen = 0;
  int yyk_kept_code = YYK_NO_CODE, yyk_all_died = 0, yyk_result;

  YYK_USE_PARAMETERS ();
  yyk_open (yyk_p);
  YYK_LOAD_TOP ();
  yychar = YYK_NO_CODE;
  yylval = yyk_no_value;
#if YYK_WITH_LOCATIONS
  yylloc = yyk_first_location;
#endif
  yynerrs = 0;
  YYDPRINTF ((stderr, "Starting parse\n"));
#if YYK_WITH_CLASS
  YYK_TRY {
#endif
YYK_SLOT_INITIAL_ACTION
  *yyk_top = 0;
  *yyvsp = yylval;
#if YYK_WITH_LOCATIONS
  *yylsp = yyk_error_range[0] = yyk_error_range[1] = yylloc;
#endif
  goto yyk_entered;

  /* The move YYK_STEP has pushed its value. */
yyk_enter:
  *++yyk_top = YYK_CAST (int, yyk_step);
  if (YYK_RARELY (yyk_top >= yyk_limit))
    goto yyk_at_limit;
yyk_entered:
  YYK_IF_DEBUG (YYK_LAST_TOKEN = yyk_p->yyk_shifted);
  YYDPRINTF ((stderr, "Entering state %d\n", yyk_state_numbers[yyk_step]));
  if (yyk_step >= YYK_FUSED) {
    yyk_step -= YYK_FUSED;
    goto yyk_reduce;
  }
  if (!YYK_READS (yyk_step)) {
    yyk_step = YYK_DEFAULT (yyk_step) - YYK_REDUCE;
    goto yyk_reduce;
  }
#if YYK_WITH_DEAD_ENDS
  if (YYK_RARELY (yyk_is_dead_end (yyk_step)))
    goto yyk_syntax_error;
#endif
  YYK_LOOK ();
  YYK_TRACE_LOOKAHEAD (yyk_kind, &yylval, &yylloc);
  if (YYK_RARELY (yyk_kind == YYK_ERROR))
    goto yyk_syntax_error;
  yyk_step = YYK_ACTION (yyk_step, yyk_kind);
  if (yyk_step < YYK_REDUCE) {
    if (YYK_RARELY (yyk_step == 0))
      goto yyk_syntax_error;
    YYK_TRACE_SYMBOL ("Shifting", yyk_kind, &yylval, &yylloc);
    YYK_IF_DEBUG (++yyk_p->yyk_shifted);
    YYK_IF_DEBUG (yyk_step = YYK_EVERY_STEP (yyk_step, *yyk_top, yyk_kind));
#if YYK_WITH_RECOVERING
    if (YYK_RARELY (yyerrstatus))
      --yyerrstatus;
#endif
    YYK_PUSH (yylval, yylloc);
    yychar = YYK_NO_CODE;
    goto yyk_enter;
  }
  if (YYK_RARELY (yyk_step >= YYK_CONTEST))
    goto yyk_split;
  yyk_step -= YYK_REDUCE;

  /* Reduce by rule YYK_STEP. */
yyk_reduce:
#if YYDEBUG
  if (yydebug && yyk_step != 0 && yyk_mode != YYK_TESTING)
    yyk_print_reduction (yyk_p, yyk_mode == YYK_REPLAYING, yyk_top - yyk_p->yyk_arrays.yyk_moves,
                         YYK_CAST (int, yyk_step) YYK_ARGUMENTS);
#endif
#if YYK_WITH_LOCATIONS
  if (YYK_RARELY (yyk_step == 0))
    goto yyk_accept;
  {
    int yyk_count = YYK_LENGTH (yyk_step);
    YYLLOC_DEFAULT (yyloc, (yylsp - yyk_count), yyk_count);
    yyk_error_range[1] = yyloc;
  }
#endif
  /* $$ is $1 until the action says otherwise. An empty rule reads the free entry above the top, and
     then clears it. */
  yyval = yyvsp[1 - YYK_LENGTH (yyk_step)];
#if YYK_WITH_PREDICATES
  if (YYK_RARELY (yyk_mode == YYK_REPLAYING) && yyk_is_predicate[yyk_step]) {
    /* It has been tested already. */
    YYK_ANY_RULE ();
    goto yyk_reduced;
  }
#endif
#if YYK_WITH_CLASS
  YYK_TRY {
#endif
  switch (yyk_step) {
#if !YYK_WITH_LOCATIONS
  case 0:
    goto yyk_accept;
#endif
#include "../c/sample/actions.inc"
  default:
    YYK_ANY_RULE ();
    break;
  }
#if YYK_WITH_CLASS
  } YYK_CATCH_SYNTAX_ERROR (YYERROR)
# if YY_EXCEPTIONS
  catch (...) {
    YYK_LEAVE_ACTION ();
    YYK_HAND_BACK ();
    throw;
  }
# endif
#endif
#if YYK_WITH_PREDICATES
yyk_reduced:
#endif
#if YYDEBUG
  if (yyk_mode != YYK_TESTING)
    YYK_TRACE_SYMBOL ("-> $$ =", YYK_LEFT_KIND (yyk_left), &yyval, &yyloc);
#endif
  YYK_POP (yyk_length);
  YYK_PUSH (yyval, yyloc);
  yyk_step = YYK_GOTO (*yyk_top, yyk_left);
  YYK_IF_DEBUG (yyk_step = YYK_EVERY_STEP (yyk_step, *yyk_top, YYK_LEFT_KIND (yyk_left)));
  goto yyk_enter;

#include "split.c"

#include "errors.c"

  /* The start symbol and the end of the input are on the stack. */
yyk_accept:
  yyk_length = 0;
  YYACCEPT;
yyk_accept_action:
  YYK_LEAVE_ACTION ();
  yyk_result = 0;
  goto yyk_return;

yyk_abort:
  yyk_length = 0;
  YYABORT;
yyk_abort_action:
  YYK_LEAVE_ACTION ();
  yyk_result = 1;
  goto yyk_return;

yyk_exhausted:
  yyk_mode = YYK_PARSING;
  YYK_LOAD_TOP ();
  yyk_length = 0;
  YYNOMEM;
yyk_exhausted_action:
  YYK_LEAVE_ACTION ();
  YYK_HAND_BACK ();
  YYK_REPORT (YY_("memory exhausted"));
  yyk_result = 2;
#if YYK_WITH_CLASS
  }
# if YY_EXCEPTIONS
  catch (...) {
    if (yyk_top)
      YYK_SAVE_TOP ();
    YYK_CLEAN_UP ();
    throw;
  }
# endif
#endif

yyk_return:
  YYK_CLEAN_UP ();
  YYK_USE (yynerrs);
  return yyk_result;
}
