# define YYDPRINTF(Arguments) \
  do { \
    if (yydebug) \
      YYFPRINTF Arguments; \
  } while (false)

# define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
  do { \
    if (YYK_RARELY (yydebug)) { \
      YYFPRINTF (stderr, "%s ", Title); \
      yyparser.yy_symbol_print_ (Kind, Value YYK_AND_LOCATION (Location)); \
      YYFPRINTF (stderr, "\n"); \
    } \
  } while (false)
