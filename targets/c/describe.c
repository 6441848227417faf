#ifndef yystrlen
YYK_MAYBE_UNUSED static YYPTRDIFF_T yystrlen (const char *yyk_text)
{
  YYPTRDIFF_T yyk_length = 0;
  while (yyk_text[yyk_length])
    ++yyk_length;
  return yyk_length;
}
#endif

#ifndef yystpcpy
YYK_MAYBE_UNUSED static char *yystpcpy (char *yyk_to, const char *yyk_from)
{
  for (; *yyk_from; ++yyk_from)
    *yyk_to++ = *yyk_from;
  *yyk_to = '\0';
  return yyk_to;
}
#endif

#if YYK_WITH_QUOTED_NAMES
#ifndef yytnamerr
/* Returns the length of a name as messages spell it, and copies it to YYK_TO unless that is null.
   A string loses its quotes if it has no apostrophe, no comma and no escape but of a backslash. */
static YYPTRDIFF_T yytnamerr (char *yyk_to, const char *yyk_name)
{
  YYPTRDIFF_T yyk_length = 0;
  const char *yyk_at = yyk_name + 1;
  while (*yyk_name == '"' && *yyk_at != '\'' && *yyk_at != ',') {
    if (*yyk_at == '"') {
      if (yyk_to)
        yyk_to[yyk_length] = '\0';
      return yyk_length;
    }
    if (*yyk_at == '\\' && *++yyk_at != '\\')
      break;
    if (yyk_to)
      yyk_to[yyk_length] = *yyk_at;
    ++yyk_length;
    ++yyk_at;
  }
  return yyk_to ? yystpcpy (yyk_to, yyk_name) - yyk_to : yystrlen (yyk_name);
}
#endif
#define YYK_NAME_LENGTH(Kind) YYK_CAST (yyk_index_t, yytnamerr (YYK_NULL, yytname[Kind]))
#define YYK_COPY_NAME(To, Kind) ((To) + yytnamerr (To, yytname[Kind]))
#else
#define YYK_NAME_LENGTH(Kind) YYK_CAST (yyk_index_t, yystrlen (yysymbol_name (Kind)))
#define YYK_COPY_NAME(To, Kind) yystpcpy (To, yysymbol_name (Kind))
#endif

/* Returns the size of the message, or 0 if memory cannot be had. Writes the message if it fits. */
static yyk_index_t yyk_describe_error (const yypcontext_t *yyk_context, char *yyk_end, yyk_index_t yyk_room)
{
  yysymbol_kind_t yyk_kinds[5];
  const char *yyk_format, *yyk_at;
  yyk_index_t yyk_size;
  int yyk_i, yyk_expected = -1;
  yyk_kinds[0] = yyk_context->yytoken;
  if (yyk_kinds[0] != YYK_NO_KIND) {
#if YYK_WITH_LAC
    YYDPRINTF ((stderr, "Constructing syntax error message\n"));
#endif
    yyk_expected = yypcontext_expected_tokens (yyk_context, yyk_kinds + 1, 4);
#if YYK_WITH_LAC
    if (yyk_expected == 0)
      YYDPRINTF ((stderr, "No expected tokens.\n"));
#endif
  }
  switch (yyk_expected) {
  case -1: yyk_format = YY_("syntax error"); break;
  case 0: yyk_format = YY_("syntax error, unexpected %s"); break;
  case 1: yyk_format = YY_("syntax error, unexpected %s, expecting %s"); break;
  case 2: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s"); break;
  case 3: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s"); break;
  case 4: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s"); break;
  default: return 0;
  }

  yyk_size = YYK_CAST (yyk_index_t, yystrlen (yyk_format)) + 1;
  for (yyk_at = yyk_format, yyk_i = 0; *yyk_at; ++yyk_at)
    if (yyk_at[0] == '%' && yyk_at[1] == 's' && yyk_i <= yyk_expected) {
      yyk_size += YYK_NAME_LENGTH (yyk_kinds[yyk_i]) - 2;
      ++yyk_i;
    }
  if (yyk_size > YYSTACK_ALLOC_MAXIMUM)
    return 0;
  if (yyk_size > yyk_room)
    return yyk_size;

  for (yyk_i = 0; *yyk_format; ++yyk_format)
    if (yyk_format[0] == '%' && yyk_format[1] == 's' && yyk_i <= yyk_expected) {
      yyk_end = YYK_COPY_NAME (yyk_end, yyk_kinds[yyk_i]);
      ++yyk_i;
      ++yyk_format;
    } else
      *yyk_end++ = *yyk_format;
  *yyk_end = '\0';
  return yyk_size;
}

#define YYK_FREE_MESSAGE() \
  do { \
    if (yymsg && yymsg != yymsgbuf) { \
      YYSTACK_FREE (yymsg); \
    } \
  } while (0)
