/* Runs the %destructor of a symbol that the parser throws away. YYMSG starts its line in a trace. */
static void yydestruct (const char *yymsg, yysymbol_kind_t yykind, yyk_value_t *yyvaluep
                        YYK_AND_LOCATION (yyk_location_t *yylocationp) YYK_PARAMETERS)
{
  YYK_USE (yymsg);
  YYK_USE (yyvaluep);
#if YYK_WITH_LOCATIONS
  YYK_USE (yylocationp);
#endif
  YYK_USE_PARAMETERS ();
  YY_SYMBOL_PRINT (yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
  switch (YYK_CAST (int, yykind)) {
YYK_SLOT_DESTRUCTORS
  default:
    break;
  }
}
