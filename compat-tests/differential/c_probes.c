/* The end of a probed grammar's epilogue. */

static int some_code(void) { return codes[ticks / 256 % (sizeof codes / sizeof *codes)]; }

#ifdef LISTS_EXPECTED
static int parse(void) {
  yypstate *parser = yypstate_new();
  int status, i;
  do {
    yysymbol_kind_t kinds[YYNTOKENS];
    int count = yypstate_expected_tokens(parser, kinds, YYNTOKENS);
    YYSTYPE value = {0};
    printf("\nexpects %d:", count);
    for (i = 0; i < count; i++)
      printf(" %s", yysymbol_name(kinds[i]));
#ifdef HAS_LOCATIONS
    YYLTYPE at = {1, 1, 1, 1};
    i = yylex(&value, &at);
    status = yypush_parse(parser, i, &value, &at);
#else
    i = yylex(&value);
    status = yypush_parse(parser, i, &value);
#endif
  } while (status == YYPUSH_MORE);
  yypstate_delete(parser);
  return status;
}
#else
#define parse yyparse
#endif

static int run_parser(void) {
#if defined YYBYACC && defined HAS_LOCATIONS
  /* Byacc's %initial-action does not reach this. */
  yylloc.first_column = yylloc.last_column = 0;
#endif
#ifdef TRACES
  yydebug = 1;
#endif
  return parse();
}
