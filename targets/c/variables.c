#if YYK_WITH_LOCATIONS
#if !YYK_WITH_BERKELEY && YYK_PLAIN_LOCATIONS
# define YYK_FIRST_LOCATION = { 1, 1, 1, 1 }
#else
# define YYK_FIRST_LOCATION
#endif
#if YYK_WITH_PURE
static YYLTYPE yyk_first_location YYK_FIRST_LOCATION;
#endif

#endif
#if YYDEBUG
int yydebug;
#endif
#if !YYK_WITH_PURE

/* The lookahead, and the number of syntax errors. */
int yychar;
YYSTYPE yylval;
#if YYK_WITH_LOCATIONS
YYLTYPE yylloc YYK_FIRST_LOCATION;
#endif
int yynerrs;
#endif
#if YYK_WITH_GLOBAL_RESULT
int yyerrflag;
YYSTYPE yyval;
#if YYK_WITH_LOCATIONS
YYLTYPE yyloc;
#endif
#endif
