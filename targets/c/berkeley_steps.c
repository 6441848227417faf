/* What an action may use. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYREJECT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define yydepth YYK_CAST (int, yyk_top - yyk_parser->yyk_states)

/* The steps in which bison and byacc differ. */
#define YYK_NO_CODE YYEMPTY
#define YYK_LEX() YYLEX
#define YYK_CALL_YYERROR(Message) YYERROR_CALL (Message)
#define YYK_OVERFLOW "yacc stack overflow"
#if YYDEBUG
# define YYK_BEGIN_PARSE() \
  do { \
    const char *yyk_level = getenv ("YYDEBUG"); \
    if (yyk_level && *yyk_level >= '0' && *yyk_level <= '9') \
      yydebug = *yyk_level - '0'; \
    yynerrs = yyerrflag = 0; \
  } while (0)
#else
# define YYK_BEGIN_PARSE() (yynerrs = yyerrflag = 0)
#endif

#if YYK_WITH_DESTRUCTORS
/* The code of each kind of symbol. */
YYK_SLOT_SYMBOL_CODES
#if YYK_WITH_LOCATIONS
#define YYK_DESTROY(Title, Code, Value, Location) YYDESTRUCT_CALL (Title, Code, Value, Location)
#else
#define YYK_DESTROY(Title, Code, Value, Location) YYDESTRUCT_CALL (Title, Code, Value)
#endif
#else
#define YYK_DESTROY(Title, Code, Value, Location) ((void) 0)
#endif
#define YYK_DESTROY_LOOKAHEAD(Title) \
  do { \
    if (yychar != YYEOF) { \
      YYK_DESTROY (Title, yychar, &yylval, &yylloc); \
    } \
  } while (0)
#define YYK_DESTROY_TOP(Title) YYK_DESTROY (Title, yyk_symbol_codes[yyk_symbols[*yyk_top]], yyvsp, yylsp)
#define YYK_TITLE_OF_DISCARDED "error: discarding token"
#define YYK_TITLE_OF_POPPED "error: discarding state"
#define YYK_TITLE_OF_UNREAD "cleanup: discarding token"

/* After a token is discarded, the parser tries the next in the same state. */
#if YYK_WITH_DISCARD_WATCH
#define YYK_AFTER_DISCARD() \
  do { \
    yyk_has_discarded = 1; \
    yyk_move = *yyk_top--; \
    goto yyk_enter; \
  } while (0)
#else
#define YYK_AFTER_DISCARD() ((void) 0)
#endif

/* YYERROR is a syntax error without the message, and pops no rule. */
#define YYK_AFTER_YYERROR() goto yyk_discard

/* The end of the input is never on byacc's stack. */
#define YYK_AFTER_LAST_SHIFT() (YYK_POP (1), yychar = YYEOF)

/* Every entry is destroyed, from the bottom up, and those of an unfinished rule too. */
#define YYK_EMPTY_STACK() \
  do { \
    const int *yyk_last = yyk_top; \
    yyk_length = yydepth; \
    for (YYK_POP (yyk_length); yyk_top <= yyk_last; YYK_POP (-1)) { \
      YYK_DESTROY_TOP ("cleanup: discarding state"); \
    } \
  } while (0)
