#if YYDEBUG
// For each move that pushes: the kind of its symbol, and the number of its state. Each rule's line.
#include "sample/pushed.inc"
#include "sample/rule_lines.inc"

void yyparser::yyk_print_symbol (const char *yyk_title, const symbol_type &yysym) const
{
  std::ostream &yyo = *yycdebug_, &yyoutput = yyo;
  YY_USE (yyoutput);
  yyo << yyk_title << ' ';
  if (yysym.empty ()) {
    yyo << "empty symbol\n";
    return;
  }
  yyo << (yysym.kind_ < YYNTOKENS ? "token " : "nterm ") << yysym.name () << " (";
#if YYK_WITH_LOCATIONS
  yyo << yysym.location << ": ";
#endif
  const value_type *const yyvaluep = &yysym.value;
  YY_USE (yyvaluep);
#if YYK_WITH_LOCATIONS
  const location_type *const yylocationp = &yysym.location;
  YY_USE (yylocationp);
#endif
YYK_SLOT_CODE_PRE_PRINTER
  switch (+yysym.kind_) {
YYK_SLOT_PRINTERS
  default:
    break;
  }
YYK_SLOT_CODE_POST_PRINTER
  yyo << ")\n";
}

void yyparser::yyk_print_stack (bool yyk_is_entered) const
{
  if (yyk_is_entered)
    *yycdebug_ << "Entering state " << +yyk_state_numbers[*yystack_.yyk_top_move ()] << '\n';
  *yycdebug_ << "Stack now";
  for (std::ptrdiff_t yyk_i = 0; yyk_i < yystack_.size (); ++yyk_i)
    *yycdebug_ << ' ' << +yyk_state_numbers[yystack_.yyk_moves[yyk_i]];
  *yycdebug_ << '\n';
}

void yyparser::yyk_print_rule (std::ptrdiff_t yyk_rule) const
{
  *yycdebug_ << "Reducing stack by rule " << YYK_YYN (yyk_rule) - 1
             << " (line " << +yyrline[YYK_YYN (yyk_rule)] << "):\n";
  for (int yyk_i = 1; yyk_i <= YYK_LENGTH (yyk_rule); ++yyk_i) {
    *yycdebug_ << "   $" << yyk_i << ' ';
    yyk_print_symbol ("=", yystack_[YYK_LENGTH (yyk_rule) - yyk_i]);
  }
}
#endif
