yyparser::yyparser (YYK_SLOT_CONSTRUCTOR_PARAMETERS)
#if YYDEBUG
  : yydebug_ (0), yycdebug_ (&std::cerr),
#else
  :
#endif
#if YYK_WITH_LAC
    yystack_ (), yyk_trial_stack ()
#else
    yystack_ ()
#endif
#if YYK_WITH_PARAMETERS
  , YYK_SLOT_INITIALIZERS
#endif
{
#if YYK_WITH_PARAMETERS
  YYK_USE ((YYK_SLOT_USE_PARAMETERS));
#endif
}

yyparser::~yyparser () {}

yyparser::syntax_error::~syntax_error () YY_NOEXCEPT YY_NOTHROW {}

void yyparser::error (const syntax_error &yyk_fault)
{
#if YYK_WITH_LOCATIONS
  error (yyk_fault.location, yyk_fault.what ());
#else
  error (yyk_fault.what ());
#endif
}

yyparser::stack_type::~stack_type ()
{
  delete[] yyk_entries;
  delete[] yyk_moves;
}

// Doubles the capacity. An empty stack gets its first entry.
void yyparser::stack_type::yyk_grow ()
{
  const std::ptrdiff_t yyk_size = yyk_capacity ? size () : 0;
  stack_type yyk_larger;
  yyk_larger.yyk_capacity = yyk_capacity ? 2 * yyk_capacity : 64;
  yyk_larger.yyk_moves = new int[static_cast<std::size_t> (yyk_larger.yyk_capacity)];
  yyk_larger.yyk_entries = new symbol_type[static_cast<std::size_t> (yyk_larger.yyk_capacity)];
  for (std::ptrdiff_t yyk_i = 0; yyk_i < yyk_size; ++yyk_i) {
    yyk_larger.yyk_moves[yyk_i] = yyk_moves[yyk_i];
    yyk_larger.yyk_entries[yyk_i].move (yyk_entries[yyk_i]);
#if !YYK_WITH_VARIANTS
    // If a later move throws, the %destructor is run from here.
    yyk_entries[yyk_i].kind_ = yyk_larger.yyk_entries[yyk_i].kind_;
#endif
  }
  std::swap (yyk_entries, yyk_larger.yyk_entries);
  std::swap (yyk_moves, yyk_larger.yyk_moves);
  yyk_capacity = yyk_larger.yyk_capacity;
  yyk_top = yyk_entries + (yyk_size ? yyk_size - 1 : 0);
}

void yyparser::stack_type::yyk_pop (std::ptrdiff_t yyk_count)
{
  while (yyk_count-- > 0) {
    symbol_type &yysym = *yyk_top--;
    yysym.clear ();
#if !YYK_WITH_VARIANTS
    yyk_release (yysym.value);
#endif
#if YYK_WITH_LOCATIONS
    yyk_release (yysym.location);
#endif
  }
}

// Says that the parser throws a symbol away, if there is a title, and leaves it empty.
void yyparser::yyk_throw_away (const char *yyk_title, symbol_type &yysym)
{
  if (yyk_title)
    YY_SYMBOL_PRINT (yyk_title, yysym);
#if YYK_WITH_DESTRUCTORS && !YYK_WITH_VARIANTS
  const int yyk_kind = yysym.kind_;
  yysym.clear ();
#include "destructor.hh"
#else
  yysym.clear ();
#endif
}
#if YYK_WITH_VARIANTS

// As symbol_type::move, but only a token can be moved.
YYK_INLINE void yyparser::yyk_move_token (symbol_type &yyk_to, symbol_type &yyk_from)
{
  const symbol_kind_type yyk_kind = yyk_from.kind_;
#if YYK_WITH_LOCATIONS
  yyk_to.location = YY_MOVE (yyk_from.location);
#endif
#if YYK_WITH_TYPED_TOKENS
#if !YYK_WITH_ASSERTIONS
  // Copying a few bytes too many costs less than finding out the type.
  const std::size_t yyk_word = sizeof (value_type) < 8 ? sizeof (value_type) : 8;
#define YYK_IS_WORD(Type) (yyk_is_plain<Type>::yyk_value && sizeof (Type) <= yyk_word)
  if (YYK_SLOT_TOKENS_ARE_WORDS)
    std::memcpy (static_cast<void *> (&yyk_to.value), static_cast<void *> (&yyk_from.value), yyk_word);
  else
#endif
    switch (yyk_type_of (yyk_kind)) {
#include "sample/token_move_cases.inc"
    default: break;
    }
#endif
  yyk_to.kind_ = yyk_kind;
  yyk_from.by_kind::clear ();
}
#endif
