#if YYK_WITH_NAMES || YYDEBUG
#if YYK_WITH_TRANSLATION && !defined N_
# define N_(Text) Text
#endif
const char *const yyparser::yytname_[] = {
#include "sample/symbol_names.inc"
  YY_NULLPTR
};
#if YYK_WITH_QUOTED_NAMES

// A string loses its quotes if it has no apostrophe, no comma and no escape but of a backslash.
std::string yyparser::yytnamerr_ (const char *yyk_name)
{
  std::string yyk_plain;
  for (const char *yyk_at = yyk_name + 1; *yyk_name == '"' && *yyk_at != '\'' && *yyk_at != ','; ++yyk_at) {
    if (*yyk_at == '"')
      return yyk_plain;
    if (*yyk_at == '\\' && *++yyk_at != '\\')
      break;
    yyk_plain += *yyk_at;
  }
  return yyk_name;
}
#endif

YYK_SLOT_NAME_TYPE yyparser::symbol_name (symbol_kind_type yyk_kind)
{
  if (yyk_kind < 0)
    return "empty symbol";
#if YYK_WITH_TRANSLATION
YYK_SLOT_TRANSLATABLE
  if (yyk_translatable[yyk_kind])
    return _(yytname_[yyk_kind]);
#endif
#if YYK_WITH_QUOTED_NAMES
  return yytnamerr_ (yytname_[yyk_kind]);
#else
  return yytname_[yyk_kind];
#endif
}
#endif
#if YYK_WITH_CONTEXT

int yyparser::context::expected_tokens (symbol_kind_type yyk_expected[], int yyk_room) const
{
#if YYK_WITH_RECOVERY || !YYK_WITH_LAC
  const int *yyk_top = yyk_parser->yystack_.yyk_top_move ();
#endif
  int yyk_count = 0;
  for (int yyk_token = 0; yyk_token < YYNTOKENS; ++yyk_token) {
    if (yyk_token == YYK_ERROR || yyk_token == YYK_UNKNOWN)
      continue;
#if YYK_WITH_RECOVERY
    if (yyk_trial ? yyk_verdict_on (static_cast<yyk_trial_t *> (yyk_trial), yyk_token) <= 0
                  : *yyk_top >= YYK_FUSED || yyk_would_shift (yyk_top, yyk_token) <= 0)
      continue;
#elif YYK_WITH_LAC
    if (!yyk_parser->yyk_lac_check (yyk_token))
      continue;
#else
    const int yyk_move = *yyk_top < YYK_FUSED ? YYK_ACTION (*yyk_top, yyk_token) : 0;
    if (yyk_move == 0 || yyk_move == YYK_DEFAULT (*yyk_top))
      continue;
#endif
    if (yyk_expected && yyk_count == yyk_room)
      return 0;
    if (yyk_expected)
      yyk_expected[yyk_count] = static_cast<symbol_kind_type> (yyk_token);
    ++yyk_count;
  }
  if (yyk_expected && yyk_count == 0 && yyk_room > 0)
    yyk_expected[0] = symbol_kind::YYK_SLOT_NO_KIND;
  return yyk_count;
}
#endif
#if YYK_WITH_LISTED_TOKENS

std::string yyparser::yysyntax_error_ (const context &yyk_context) const
{
  if (yyk_context.lookahead ().empty ())
    return YY_("syntax error");
  symbol_kind_type yyk_kinds[5] = { yyk_context.token () };
  const int yyk_expected = yyk_context.expected_tokens (yyk_kinds + 1, 4);
  const char *yyk_format;
  switch (yyk_expected) {
  default: yyk_format = YY_("syntax error, unexpected %s"); break;
  case 1: yyk_format = YY_("syntax error, unexpected %s, expecting %s"); break;
  case 2: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s"); break;
  case 3: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s"); break;
  case 4: yyk_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s"); break;
  }
  std::string yyk_message;
  for (int yyk_i = 0; *yyk_format; ++yyk_format)
    if (yyk_format[0] == '%' && yyk_format[1] == 's' && yyk_i <= yyk_expected) {
      yyk_message += symbol_name (yyk_kinds[yyk_i++]);
      ++yyk_format;
    } else
      yyk_message += *yyk_format;
  return yyk_message;
}
#endif
