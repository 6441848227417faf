namespace {

// A plain value can be copied as bytes, and needs no destruction.
#if defined __clang__ || defined _MSC_VER || (defined __GNUC__ && __GNUC__ >= 5)
template <typename T> struct yyk_is_plain { static const bool yyk_value = __is_trivially_copyable (T); };
#else
template <typename T> struct yyk_is_plain { static const bool yyk_value = false; };
#endif

// Lets go of whatever a popped entry's member holds on to.
template <typename T>
YYK_INLINE void yyk_release (T &yyk_member)
{
  if (!yyk_is_plain<T>::yyk_value)
    yyk_member = T ();
}
#if YYK_WITH_VARIANTS

// Each rule knows the types of its symbols, so it need not ask their kinds. Code for values that
// are not plain stays out of line, which keeps the parser quick to compile.
#if YYK_WITH_ASSERTIONS
template <typename T, bool = false>
#else
template <typename T, bool = yyk_is_plain<T>::yyk_value>
#endif
struct yyk_typed {
  template <typename Value>
  static YYK_NOT_INLINE void yyk_create (Value &yyk_value) { yyk_value.template emplace<T> (); }

  template <typename Value>
  static YYK_NOT_INLINE void yyk_move (Value &yyk_to, Value &yyk_from) { yyk_to.template move<T> (yyk_from); }

  template <typename Symbol>
  static YYK_NOT_INLINE void yyk_drop (Symbol &yysym)
  {
    yysym.value.template destroy<T> ();
    yysym.by_kind::clear ();
  }
};

template <typename T>
struct yyk_typed<T, true> {
  template <typename Value>
  static YYK_INLINE void yyk_create (Value &yyk_value) { ::new (static_cast<void *> (&yyk_value)) T (); }

  template <typename Value>
  static YYK_INLINE void yyk_move (Value &yyk_to, Value &yyk_from)
  {
    std::memcpy (static_cast<void *> (&yyk_to), static_cast<void *> (&yyk_from), sizeof (T));
  }

  template <typename Symbol> static YYK_INLINE void yyk_drop (Symbol &) {}
};
#endif
#if YYK_WITH_TOKEN_CONSTRUCTOR

// The lexer builds its token over the empty lookahead, which saves a move. If it throws, this makes
// the lookahead an empty symbol again.
class yyk_vacancy_t {
public:
#if YYK_WITH_LOCATIONS && YYK_WITH_RECOVERING
  explicit yyk_vacancy_t (yyparser::symbol_type &yysym) : yyk_place (&yysym), yyk_location (yysym.location) {}
  ~yyk_vacancy_t () { if (yyk_place) (::new (yyk_place) yyparser::symbol_type)->location = yyk_location; }
#else
  explicit yyk_vacancy_t (yyparser::symbol_type &yysym) : yyk_place (&yysym) {}
  ~yyk_vacancy_t () { if (yyk_place) ::new (yyk_place) yyparser::symbol_type; }
#endif
  void yyk_fill () { yyk_place = YY_NULLPTR; }

private:
  yyk_vacancy_t (const yyk_vacancy_t &);
  yyk_vacancy_t &operator= (const yyk_vacancy_t &);

  void *yyk_place;
#if YYK_WITH_LOCATIONS && YYK_WITH_RECOVERING
  yyparser::location_type yyk_location;
#endif
};
#endif

}
