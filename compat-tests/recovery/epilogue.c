/* Each location is worked out from the one before, as lexers often do. The first starts at 1. */
static int yylex (YYSTYPE *value, YYLTYPE *location)
{
  (void) value;
  location->first_column = location->last_column++;
  if (next == length)
    return 0;
  switch (input[next++]) {
TOKENS
  }
  abort ();
}

static void yyerror (YYLTYPE *location, const char *message)
{
  printf ("%d: %s\n", location->first_column, message);
}

static int yyreport_syntax_error (const yypcontext_t *context)
{
  yysymbol_kind_t expected[YYNTOKENS];
  int count = yypcontext_expected_tokens (context, expected, YYNTOKENS);
  printf ("error %d %s |", yypcontext_location (context)->first_column - 1, yypcontext_message (context));
  for (int index = 0; index < count; ++index)
    printf (" %s", expected[index] ? yysymbol_name (expected[index]) : "end of input");
  puts ("");
  return 0;
}
