/*@if locations*/
# if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT (File, *(Location))
# elif !defined YYLOCATION_PRINT && YYK_PLAIN_LOCATIONS
/* Prints 1.5, 1.5-9 or 1.5-2.3, without the parts that are negative. */
YYK_MAYBE_UNUSED static int yyk_print_location (FILE *yyo, const yyk_location *yyat)
{
  int yylast = yyat->last_column ? yyat->last_column - 1 : 0;
  int yyprinted = 0;
  if (yyat->first_line >= 0) {
    yyprinted += YYFPRINTF (yyo, "%d", yyat->first_line);
    if (yyat->first_column >= 0)
      yyprinted += YYFPRINTF (yyo, ".%d", yyat->first_column);
  }
  if (yyat->last_line < 0)
    return yyprinted;
  if (yyat->last_line > yyat->first_line) {
    yyprinted += YYFPRINTF (yyo, "-%d", yyat->last_line);
    if (yylast >= 0)
      yyprinted += YYFPRINTF (yyo, ".%d", yylast);
  } else if (yylast >= 0 && yylast > yyat->first_column)
    yyprinted += YYFPRINTF (yyo, "-%d", yylast);
  return yyprinted;
}
#  define YYLOCATION_PRINT yyk_print_location
# elif !defined YYLOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) ((void) 0)
# endif
# ifndef YY_LOCATION_PRINT
#  define YY_LOCATION_PRINT(File, Location) YYLOCATION_PRINT (File, &(Location))
# endif

/*@end*/
static void yyk_print_symbol (const char *yytitle, int yykind, const yyk_value *yyvaluep
                              YYK_AND_LOCATION (const yyk_location *yylocationp) YYK_PARAMETERS)
{
  FILE *yyo = stderr, *yyoutput = yyo;
  YY_USE (yyoutput);
  YY_USE (yyvaluep);
  YYK_USE_PARAMETERS ();
  YYFPRINTF (yyo, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm",
             yysymbol_name (YY_CAST (yysymbol_kind_t, yykind)));
/*@if locations*/
  YY_USE (yylocationp);
  YYLOCATION_PRINT (yyo, yylocationp);
  YYFPRINTF (yyo, ": ");
/*@end*/
/*@if printers*/
  switch (yykind) {
/*@slot printers*/
/*@end*/
  default:
    break;
  }
/*@end*/
  YYFPRINTF (yyo, ")\n");
}

# define YYK_PRINT_LOOKAHEAD(Title) \
  yyk_print_symbol (Title, YYK_KIND (yycode), yyvaluep YYK_AND_LOCATION (yylocationp) YYK_ARGUMENTS)
# define YYK_PRINT_ENTRY(Title, Move, Index) \
  yyk_print_symbol (Title, yyk_symbols[Move], &yystack->yyvalues[Index] \
                    YYK_AND_LOCATION (&yystack->yylocations[Index]) YYK_ARGUMENTS)

static void yyk_print_stack (const yyk_stack *yystack, YYPTRDIFF_T yytop)
{
  YYPTRDIFF_T yyi;
  YYFPRINTF (stderr, "Stack now");
  for (yyi = 0; yyi <= yytop; ++yyi)
    YYFPRINTF (stderr, " %d", yyk_state_numbers[yystack->yystates[yyi]]);
  YYFPRINTF (stderr, "\n");
}

/* YYSTEP is the move that is being made, or the rule that is being reduced. */
static void yyk_trace (yyk_event yyevent, const yyk_stack *yystack, YYPTRDIFF_T yytop, int yystep,
                       int yycode, const yyk_value *yyvaluep
                       YYK_AND_LOCATION (const yyk_location *yylocationp) YYK_PARAMETERS)
{
  const int *yystates = yystack->yystates;
  int yyi;
  switch (yyevent) {
  case YYK_STARTING:
    YYFPRINTF (stderr, "Starting parse\n");
/*@if bypasses*/
    YYFPRINTF (stderr, "Rules that only pass a value on are skipped; generate with -t to see them\n");
/*@end*/
    break;
  case YYK_ENTERED:
    YYFPRINTF (stderr, "Entering state %d\n", yyk_state_numbers[yystates[yytop]]);
    yyk_print_stack (yystack, yytop);
    break;
  case YYK_SUSPENDING:
    YYFPRINTF (stderr, "Return for a new token:\n");
    break;
  case YYK_READING:
    YYFPRINTF (stderr, "Reading a token\n");
    break;
  case YYK_HAS_READ:
    break;
  case YYK_LOOKING:
    if (yycode == 0)
      YYFPRINTF (stderr, "Now at end of input.\n");
    else
      YYK_PRINT_LOOKAHEAD ("Next token is");
    break;
  case YYK_SHIFTING:
    YYK_PRINT_LOOKAHEAD ("Shifting");
    break;
  case YYK_REDUCING:
    YYFPRINTF (stderr, "Reducing stack by rule %d (line %d):\n", yyk_rule_numbers[yystep], yyrline[yystep]);
    for (yyi = 1; yyi <= yyr2[yystep]; ++yyi) {
      YYFPRINTF (stderr, "   $%d ", yyi);
      YYK_PRINT_ENTRY ("=", yystates[yytop - yyr2[yystep] + yyi], yytop - yyr2[yystep] + yyi);
    }
    break;
  case YYK_REDUCED:
    YYK_PRINT_ENTRY ("-> $$ =", yystep, yytop + 1);
    break;
  case YYK_DISCARDING:
    YYK_PRINT_LOOKAHEAD ("Error: discarding");
    break;
  case YYK_POPPING:
    YYK_PRINT_ENTRY ("Error: popping", yystates[yytop], yytop);
    break;
  case YYK_POPPED:
    yyk_print_stack (yystack, yytop);
    break;
  case YYK_SHIFTED_ERROR:
    YYK_PRINT_ENTRY ("Shifting", yystep, yytop + 1);
    break;
  case YYK_DROPPING_LOOKAHEAD:
    YYK_PRINT_LOOKAHEAD ("Cleanup: discarding lookahead");
    break;
  case YYK_DROPPING:
    YYK_PRINT_ENTRY ("Cleanup: popping", yystates[yytop], yytop);
    break;
  }
}
