#include "sample/open_namespace.inc"

yyparser::yyparser (YYK_SLOT_CONSTRUCTOR_PARAMETERS)
#if YYK_WITH_PARAMETERS && YYDEBUG
  : yycdebug_ (&std::cerr), YYK_SLOT_INITIALIZERS
#elif YYK_WITH_PARAMETERS
  : YYK_SLOT_INITIALIZERS
#elif YYDEBUG
  : yycdebug_ (&std::cerr)
#endif
{}

yyparser::~yyparser () {}

yyparser::syntax_error::~syntax_error () YY_NOEXCEPT YY_NOTHROW {}

int yyparser::parse ()
{
#if YYK_WITH_PARAMETERS
  return ::yyk_parse (*this, YYK_SLOT_ARGUMENTS);
#else
  return ::yyk_parse (*this);
#endif
}
#if YYDEBUG

yyparser::debug_level_type yyparser::debug_level () const { return ::yydebug; }

void yyparser::set_debug_level (debug_level_type yyk_level) { ::yydebug = yyk_level; }

void yyparser::yy_symbol_value_print_ (symbol_kind_type yykind, const value_type *yyvaluep
                                       YYK_AND_LOCATION (const location_type *yylocationp)) const
{
  std::ostream &yyo = *yycdebug_, &yyoutput = yyo;
  YY_USE (yyoutput);
  YY_USE (yyvaluep);
#if YYK_WITH_LOCATIONS
  YY_USE (yylocationp);
#endif
YYK_SLOT_CODE_PRE_PRINTER
  switch (+yykind) {
YYK_SLOT_PRINTERS
  default:
    break;
  }
YYK_SLOT_CODE_POST_PRINTER
}

void yyparser::yy_symbol_print_ (symbol_kind_type yykind, const value_type *yyvaluep
                                 YYK_AND_LOCATION (const location_type *yylocationp)) const
{
  *yycdebug_ << (yykind < YYNTOKENS ? "token " : "nterm ") << ::yysymbol_name (yykind) << " (";
#if YYK_WITH_LOCATIONS
  *yycdebug_ << *yylocationp << ": ";
#endif
  yy_symbol_value_print_ (yykind, yyvaluep YYK_AND_LOCATION (yylocationp));
  *yycdebug_ << ')';
}
#endif

#include "sample/close_namespace.inc"
