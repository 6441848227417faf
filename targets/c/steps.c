/* A symbol's value is pushed first. Its move follows at yyk_enter. */
#if YYK_WITH_LOCATIONS
#define YYK_PUSH(Value, Location) (*++yyvsp = (Value), *++yylsp = (Location))
#define YYK_POP(Count) (yyk_top -= (Count), yyvsp -= (Count), yylsp -= (Count))
#else
#define YYK_PUSH(Value, Location) (*++yyvsp = (Value))
#define YYK_POP(Count) (yyk_top -= (Count), yyvsp -= (Count))
#endif

/* Points at the entry of this index. The stack grows once its last entry is used, so a push always fits. */
#define YYK_SET_TOP(Index) \
  YYK_USE ((yyk_top = yyk_parser->yyk_states + (Index), \
            yyk_limit = yyk_parser->yyk_states + yyk_parser->yystacksize - 1, \
            yyvs = yyk_parser->yyvs, yyvsp = yyvs + (Index) \
            YYK_AND_LOCATION ((yyls = yyk_parser->yyls, yylsp = yyls + (Index)))))

#if YYK_WITH_RECOVERING
#define YYK_SHIFT() \
  do { \
    if (YYK_RARELY (yyerrstatus)) \
      --yyerrstatus; \
    YYK_PUSH (yylval, yylloc); \
    yychar = YYK_NO_CODE; \
  } while (0)
#else
#define YYK_SHIFT() (YYK_PUSH (yylval, yylloc), yychar = YYK_NO_CODE)
#endif

/* $$ is $1 until the action says otherwise. Doing this in each case would double the compile time,
   and a branch on the length would be hard to predict. So an empty rule is put right in its case. */
#define YYK_FIRST ((yyk_length > 0) - yyk_length)
#define YYK_PRESET(Rule, Length) \
  (yyn = YYK_CAST (int, YYK_YYN (Rule)), yyk_length = (Length), \
   yylen = YYK_CAST (int, yyk_length), yyval = yyvsp[YYK_FIRST])
#if YYK_WITH_LOCATIONS
#define YYK_BEGIN_RULE(Rule, Length) \
  do { \
    YYK_PRESET (Rule, Length); \
    if (YYK_USUAL_LOCATIONS) \
      YYK_SPAN (yyloc, yylsp[YYK_FIRST], *yylsp); \
    else { \
      YYLLOC_DEFAULT (yyloc, (yylsp - yylen), yylen); \
    } \
    yyk_rule_location = yyloc; \
  } while (0)
#define YYK_BEGIN_EMPTY() (YYK_KEEP_END (yyloc), yyk_rule_location = yyloc, yyval = yyk_no_value)
#else
#define YYK_BEGIN_RULE(Rule, Length) YYK_PRESET (Rule, Length)
#define YYK_BEGIN_EMPTY() (yyval = yyk_no_value)
#endif

/* As constants, these let the goto start before the tables have yielded the rule. */
#define YYK_RULE(Length, Left) (yyk_length = (Length), yyk_left = (Left))
#define YYK_EMPTY_RULE(Left) (yyk_length = 0, yyk_left = (Left), YYK_BEGIN_EMPTY ())

#if YYK_WITH_BYPASS
#define YYK_SETTLE(Entry, Kind) yyk_settle (Entry, Kind)
#if YYK_WITH_LOCATIONS
/* A YYLLOC_DEFAULT that is not ours runs for each rule that is passed over. If it leaves the location
   of one symbol as it is, compilers remove the loop. */
#define YYK_REPLAYS (!YYK_USUAL_LOCATIONS)
#define YYK_REPLAY(Path) \
  do { \
    if (YYK_REPLAYS) { \
      int yyk_at = (Path), yyk_count = yyk_paths[yyk_at]; \
      for (yylen = 1; yyk_count > 0; --yyk_count) { \
        ++yyk_at; \
        yyn = YYK_YYN (yyk_paths[yyk_at]); \
        YYLLOC_DEFAULT (yyloc, (yylsp - yylen), yylen); \
        *yylsp = yyloc; \
      } \
    } \
  } while (0)
#define YYK_NOTE_PATH(Kind) (yyk_passed = YYK_REPLAYS ? YYK_PATH_AFTER (yyk_state, Kind) : 0)
#else
#define YYK_NOTE_PATH(Kind) ((void) 0)
#endif

/* While it traces, the parser keeps to plain states and takes every step. */
#define YYK_CHOOSE_PATH(Kind) \
  do { \
    if (YYK_IS_TRACING) { \
      yyk_move = yyk_plain_move (yyk_move, yyk_state, Kind); \
      yyk_settle (yyk_top, Kind); \
    } else \
      YYK_NOTE_PATH (Kind); \
  } while (0)
#else
#define YYK_SETTLE(Entry, Kind) ((void) 0)
#endif

/* Whether anything is told of a reduction before its action runs. */
#if YYK_WITH_LOCATIONS
#define YYK_SHOWS_RULES (!YYK_USUAL_LOCATIONS || YYK_IS_TRACING)
#else
#define YYK_SHOWS_RULES YYK_IS_TRACING
#endif

/* Whether anything is told which symbols are popped. */
#if YYK_WITH_DESTRUCTORS
#define YYK_SHOWS_SYMBOLS 1
#else
#define YYK_SHOWS_SYMBOLS YYK_IS_TRACING
#endif
#define YYK_DROP_TOP(Title) \
  do { \
    YYK_DESTROY_TOP (Title); \
    YYK_POP (1); \
    if (YYK_SHOWS_SYMBOLS) \
      YYK_SETTLE (yyk_top, yyk_symbols[yyk_top[1]]); \
  } while (0)
#define YYK_POP_AFTER_ERROR() \
  do { \
    YYK_DROP_TOP (YYK_TITLE_OF_POPPED); \
    YYK_TRACE (YYK_POPPED, 0); \
  } while (0)
#define YYK_DISCARD_LOOKAHEAD() \
  do { \
    YYK_TRACE (YYK_DISCARDING, 0); \
    YYK_DESTROY_LOOKAHEAD (YYK_TITLE_OF_DISCARDED); \
    yychar = YYK_NO_CODE; \
  } while (0)

/* Forgets that the lookahead is known to be shifted in the end. */
#if YYK_WITH_LAC
#define YYK_UNCHECK(Cause) \
  do { \
    if (yyk_is_checked) \
      YYDPRINTF ((stderr, "LAC: initial context discarded due to %s\n", Cause)); \
    yyk_is_checked = 0; \
  } while (0)
#elif YYK_WITH_RECOVERY
#define YYK_UNCHECK(Cause) (yyk_is_checked = 0)
#else
#define YYK_UNCHECK(Cause) ((void) 0)
#endif

#if YYK_WITH_PUSH && YYK_WITH_PURE
#define YYK_COUNT_ERROR() (yyps->yynerrs = ++yynerrs)
#else
#define YYK_COUNT_ERROR() (++yynerrs)
#endif

/* Declares what a yyerror that is a macro may read, and so may actions that name them. */
#if YYK_WITH_BERKELEY
#define YYK_DECLARE_STATE YYK_MAYBE_UNUSED int yystate = yyk_state_numbers[*yyk_top]
#else
#define YYK_DECLARE_STATE \
  YYK_MAYBE_UNUSED int yystate = yyk_state_numbers[*yyk_top]; \
  YYK_MAYBE_UNUSED yysymbol_kind_t yytoken = YYK_LOOKAHEAD_KIND ()
#endif
#define YYK_REPORT(Message) \
  do { \
    YYK_DECLARE_STATE; \
    YYK_CALL_YYERROR (Message); \
  } while (0)
