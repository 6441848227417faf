# define YYDPRINTF(Arguments) \
  do { \
    if (yydebug) \
      YYFPRINTF Arguments; \
  } while (0)

#if YYK_WITH_LOCATIONS
# if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT (File, *(Location))
# elif !defined YYLOCATION_PRINT && YYK_PLAIN_LOCATIONS
/* Prints 1.5, 1.5-9 or 1.5-2.3, without the parts that are negative. */
YYK_MAYBE_UNUSED static int yy_location_print_ (FILE *yyo, const yyk_location_t *yyk_at)
{
  int yyk_last = yyk_at->last_column ? yyk_at->last_column - 1 : 0;
  int yyk_printed = 0;
  if (yyk_at->first_line >= 0) {
    yyk_printed += YYFPRINTF (yyo, "%d", yyk_at->first_line);
    if (yyk_at->first_column >= 0)
      yyk_printed += YYFPRINTF (yyo, ".%d", yyk_at->first_column);
  }
  if (yyk_at->last_line < 0)
    return yyk_printed;
  if (yyk_at->last_line > yyk_at->first_line) {
    yyk_printed += YYFPRINTF (yyo, "-%d", yyk_at->last_line);
    if (yyk_last >= 0)
      yyk_printed += YYFPRINTF (yyo, ".%d", yyk_last);
  } else if (yyk_last >= 0 && yyk_last > yyk_at->first_column)
    yyk_printed += YYFPRINTF (yyo, "-%d", yyk_last);
  return yyk_printed;
}
#  define YYLOCATION_PRINT yy_location_print_
# elif !defined YYLOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) ((void) 0)
# endif
# ifndef YY_LOCATION_PRINT
#  define YY_LOCATION_PRINT(File, Location) YYLOCATION_PRINT (File, &(Location))
# endif

#endif
/* Runs the symbol's %printer. */
static void yy_symbol_value_print (FILE *yyo, yysymbol_kind_t yykind, const yyk_value_t *yyvaluep
                                   YYK_AND_LOCATION (const yyk_location_t *yylocationp) YYK_PARAMETERS)
{
  FILE *yyoutput = yyo;
  YYK_USE (yyoutput);
#if YYK_WITH_LOCATIONS
  YYK_USE (yylocationp);
#endif
  YYK_USE_PARAMETERS ();
  if (!yyvaluep)
    return;
YYK_SLOT_CODE_PRE_PRINTER
  switch (YYK_CAST (int, yykind)) {
YYK_SLOT_PRINTERS
  default:
    break;
  }
YYK_SLOT_CODE_POST_PRINTER
}

static void yy_symbol_print (FILE *yyo, yysymbol_kind_t yykind, const yyk_value_t *yyvaluep
                             YYK_AND_LOCATION (const yyk_location_t *yylocationp) YYK_PARAMETERS)
{
  YYFPRINTF (yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name (yykind));
#if YYK_WITH_LOCATIONS
  YYLOCATION_PRINT (yyo, yylocationp);
  YYFPRINTF (yyo, ": ");
#endif
  yy_symbol_value_print (yyo, yykind, yyvaluep YYK_AND_LOCATION (yylocationp) YYK_ARGUMENTS);
  YYFPRINTF (yyo, ")");
}

# define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
  do { \
    if (YYK_RARELY (yydebug)) { \
      YYFPRINTF (stderr, "%s ", Title); \
      yy_symbol_print (stderr, Kind, Value YYK_AND_LOCATION (Location) YYK_ARGUMENTS); \
      YYFPRINTF (stderr, "\n"); \
    } \
  } while (0)
