/* What an action may use. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYK_NO_CODE)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYERRCODE YYK_SLOT_UNDEFINED_CODE
#define YYPOPSTACK(Count) YYK_POP (Count)
#define YYBACKUP(Code, Value) \
  do { \
    if (yychar != YYK_NO_CODE) { \
      YYK_CALL_YYERROR (YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (Code); \
    yylval = (Value); \
    YYK_POP (yyk_length); \
    YYK_SETTLE (yyk_top, YYK_LEFT_KIND (yyk_left)); \
    YYK_UNCHECK ("YYBACKUP"); \
    yyk_state = *yyk_top; \
    goto yyk_decide; \
  } while (0)

/* The steps in which bison and byacc differ. */
#define YYK_NO_CODE (-2)
#define YYK_LEX() yylex (YYK_SLOT_LEXER_ARGUMENTS)
#define YYK_CALL_YYERROR(Message) yyerror (YYK_SLOT_REPORTER_ARGUMENTS Message)
#define YYK_OVERFLOW YY_("memory exhausted")
#define YYK_BEGIN_PARSE() ((void) 0)
#define YYK_LOOKAHEAD_KIND() YYK_CAST (yysymbol_kind_t, yychar == YYK_NO_CODE ? YYK_NO_KIND : YYK_KIND (yychar))

#define YYK_DESTROY_LOOKAHEAD(Title) \
  yydestruct (Title, YYTRANSLATE (yychar), &yylval YYK_AND_LOCATION (&yylloc) YYK_ARGUMENTS)
#define YYK_DESTROY_TOP(Title) \
  yydestruct (Title, YYK_CAST (yysymbol_kind_t, yyk_symbols[*yyk_top]), yyvsp YYK_AND_LOCATION (yylsp) \
              YYK_ARGUMENTS)
#define YYK_TITLE_OF_DISCARDED "Error: discarding"
#define YYK_TITLE_OF_POPPED "Error: popping"
#define YYK_TITLE_OF_UNREAD "Cleanup: discarding lookahead"

/* After a token is discarded, `error` is popped and shifted anew. */
#define YYK_AFTER_DISCARD() ((void) 0)

/* The symbols of an unfinished rule are its action's to free. */
#define YYK_ABANDON_RULE() \
  do { \
    YYK_POP (yyk_length); \
    if (YYK_SHOWS_SYMBOLS) \
      YYK_SETTLE (yyk_top, YYK_LEFT_KIND (yyk_left)); \
    YYK_TRACE (YYK_POPPED, 0); \
  } while (0)
#define YYK_AFTER_YYERROR() YYK_ABANDON_RULE ()

/* The start symbol and the end of the input stay on the stack, to be destroyed. */
#define YYK_AFTER_LAST_SHIFT() ((void) 0)

#define YYK_EMPTY_STACK() \
  do { \
    YYK_ABANDON_RULE (); \
    while (yyk_top != yyk_parser->yyk_states) \
      YYK_DROP_TOP ("Cleanup: popping"); \
  } while (0)
#if YYK_WITH_LAC

/* An error that %nonassoc puts in place of a default reduction is checked only for its message. */
#if YYK_WITH_CONTEXT
#define YYK_CHECKS_ERROR() (!YYK_DEFAULT (yyk_state) || !yyerrstatus)
#else
#define YYK_CHECKS_ERROR() (!YYK_DEFAULT (yyk_state))
#endif

/* Lookahead correction shows its steps in a trace, and then takes every one. */
#define YYK_LAC_TRACE(Format, Value) YYDPRINTF ((stderr, Format, Value))
#if YYK_WITH_BYPASS
#define YYK_LAC_FIRST(State) YYK_PLAIN (State)
#define YYK_LAC_MOVE(Move, State, Kind) (YYK_IS_TRACING ? yyk_plain_move (Move, State, Kind) : (Move))
#else
#define YYK_LAC_FIRST(State) (State)
#define YYK_LAC_MOVE(Move, State, Kind) (Move)
#endif
#endif
