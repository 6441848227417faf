/* Where a syntax error was found. */
typedef struct {
  const int *yytop;
  yysymbol_kind_t yytoken;
/*@if recovery*/
  const char *yymessage;
/*@end*/
/*@if locations*/
  yyk_location *yylocation;
/*@end*/
} yypcontext_t;

YYK_MAYBE_UNUSED static yysymbol_kind_t yypcontext_token (const yypcontext_t *yycontext)
{
  return yycontext->yytoken;
}
/*@if recovery*/

/* What yyerror would have been given. */
YYK_MAYBE_UNUSED static const char *yypcontext_message (const yypcontext_t *yycontext)
{
  return yycontext->yymessage;
}
/*@end*/
/*@if locations*/

YYK_MAYBE_UNUSED static YYLTYPE *yypcontext_location (const yypcontext_t *yycontext)
{
  return yycontext->yylocation;
}
/*@end*/

/* Stores the expected tokens and returns their number: 0 if there are more than YYROOM, or YYENOMEM.
   Without an array it only counts. */
YYK_MAYBE_UNUSED static int yypcontext_expected_tokens (const yypcontext_t *yycontext,
                                                        yysymbol_kind_t yyexpected[], int yyroom)
{
  int yycount = 0, yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; ++yytoken) {
    int yyfound;
    if (yytoken == YYK_ERROR)
      continue;
/*@if lac*/
    yyfound = yytoken == YYK_UNKNOWN ? 0 : yyk_would_shift (yycontext->yytop, yytoken);
    if (yyfound == YYENOMEM)
      return YYENOMEM;
/*@else*/
    yyfound = YYK_ACTION (*yycontext->yytop, yytoken);
    if (yyfound == YYK_DEFAULT (*yycontext->yytop))
      continue;
/*@end*/
    if (!yyfound)
      continue;
    if (yyexpected && yycount == yyroom)
      return 0;
    if (yyexpected)
      yyexpected[yycount] = YY_CAST (yysymbol_kind_t, yytoken);
    ++yycount;
  }
  if (yyexpected && yycount == 0 && yyroom > 0)
    yyexpected[0] = YY_CAST (yysymbol_kind_t, YYK_NO_KIND);
  return yycount;
}
/*@if custom-errors*/

static int yyreport_syntax_error (const yypcontext_t *yycontext YYK_PARAMETERS);
/*@end*/
/*@if lists-expected*/

#ifndef yystrlen
YYK_MAYBE_UNUSED static YYPTRDIFF_T yystrlen (const char *yytext)
{
  YYPTRDIFF_T yylength = 0;
  while (yytext[yylength])
    ++yylength;
  return yylength;
}
#endif

#ifndef yystpcpy
YYK_MAYBE_UNUSED static char *yystpcpy (char *yyto, const char *yyfrom)
{
  for (; *yyfrom; ++yyfrom)
    *yyto++ = *yyfrom;
  *yyto = '\0';
  return yyto;
}
#endif

/*@if verbose-errors*/
#ifndef yytnamerr
/* Returns the length of a name as messages spell it, and copies it to YYTO unless that is null.
   A string loses its quotes if it has no apostrophe, no comma and no escape but of a backslash. */
static YYPTRDIFF_T yytnamerr (char *yyto, const char *yyname)
{
  YYPTRDIFF_T yylength = 0;
  const char *yyat = yyname + 1;
  while (*yyname == '"' && *yyat != '\'' && *yyat != ',') {
    if (*yyat == '"') {
      if (yyto)
        yyto[yylength] = '\0';
      return yylength;
    }
    if (*yyat == '\\' && *++yyat != '\\')
      break;
    if (yyto)
      yyto[yylength] = *yyat;
    ++yylength;
    ++yyat;
  }
  return yyto ? yystpcpy (yyto, yyname) - yyto : yystrlen (yyname);
}
#endif
#define YYK_NAME_LENGTH(Symbol) YY_CAST (size_t, yytnamerr (YY_NULLPTR, yytname[Symbol]))
#define YYK_COPY_NAME(To, Symbol) ((To) + yytnamerr (To, yytname[Symbol]))
/*@else*/
#define YYK_NAME_LENGTH(Symbol) YY_CAST (size_t, yystrlen (yysymbol_name (Symbol)))
#define YYK_COPY_NAME(To, Symbol) yystpcpy (To, yysymbol_name (Symbol))
/*@end*/

/* Returns the message: in YYBUFFER if it fits, or else from YYMALLOC. Null if memory ran out. */
static char *yyk_describe_error (const yypcontext_t *yycontext, char *yybuffer, size_t yyroom)
{
  yysymbol_kind_t yysymbols[5];
  const char *yyformat;
  char *yymessage = yybuffer, *yyend;
  size_t yysize;
  int yyi, yyexpected = yypcontext_expected_tokens (yycontext, yysymbols + 1, 4);
  yysymbols[0] = yycontext->yytoken;
  if (yysymbols[0] == YYK_NO_KIND)
    yyexpected = -1;
  switch (yyexpected) {
  case -1: yyformat = YY_("syntax error"); break;
  case 0: yyformat = YY_("syntax error, unexpected %s"); break;
  case 1: yyformat = YY_("syntax error, unexpected %s, expecting %s"); break;
  case 2: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s"); break;
  case 3: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s or %s"); break;
  case 4: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s"); break;
  default: return YY_NULLPTR;
  }

  yysize = YY_CAST (size_t, yystrlen (yyformat)) + 1;
  for (yyi = 0; yyi <= yyexpected; ++yyi)
    yysize += YYK_NAME_LENGTH (yysymbols[yyi]);
  if (yysize > yyroom)
    yymessage = YY_CAST (char *, YYMALLOC (yysize));
  if (!yymessage)
    return YY_NULLPTR;

  for (yyend = yymessage, yyi = 0; *yyformat; ++yyformat)
    if (yyformat[0] == '%' && yyformat[1] == 's' && yyi <= yyexpected) {
      yyend = YYK_COPY_NAME (yyend, yysymbols[yyi]);
      ++yyi;
      ++yyformat;
    } else
      *yyend++ = *yyformat;
  *yyend = '\0';
  return yymessage;
}
/*@end*/
