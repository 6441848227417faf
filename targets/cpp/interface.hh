#include "preamble.hh"

/// The parser.
class yyparser {
#include "types.hh"

#include "symbol.hh"

  yyparser (YYK_SLOT_CONSTRUCTOR_PARAMETERS);
  virtual ~yyparser ();

  /// Returns 0 if the input is accepted, and 1 if not.
  virtual int parse ();
  int operator() () { return parse (); }

  /// The program defines the first of these.
#if YYK_WITH_LOCATIONS
  virtual void error (const location_type &yyk_location, const std::string &yyk_message);
#else
  virtual void error (const std::string &yyk_message);
#endif
  void error (const syntax_error &yyk_fault);
#if YYK_WITH_NAMES || YYDEBUG

  static YYK_SLOT_NAME_TYPE symbol_name (symbol_kind_type yyk_kind);
#endif
#if YYDEBUG

  /// At any level but 0, the parser traces its steps on the stream, which starts as `std::cerr`.
  typedef int debug_level_type;
  debug_level_type debug_level () const { return yydebug_; }
  void set_debug_level (debug_level_type yyk_level) { yydebug_ = yyk_level; }
  std::ostream &debug_stream () const { return *yycdebug_; }
  void set_debug_stream (std::ostream &yyk_stream) { yycdebug_ = &yyk_stream; }
#endif
#if YYK_WITH_CONTEXT

  /// Where a syntax error was found.
  class context {
  public:
#if YYK_WITH_RECOVERY
    context (const yyparser &yyk_owner, const symbol_type &yyk_found, const char *yyk_text = "syntax error",
             void *yyk_planners = YY_NULLPTR)
      : yyk_parser (&yyk_owner), yyk_lookahead (&yyk_found), yyk_message (yyk_text), yyk_trial (yyk_planners) {}

    /// What `error` would have been given.
    const char *message () const YY_NOEXCEPT { return yyk_message; }
#else
    context (const yyparser &yyk_owner, const symbol_type &yyk_found) : yyk_parser (&yyk_owner), yyk_lookahead (&yyk_found) {}

#endif
    const symbol_type &lookahead () const YY_NOEXCEPT { return *yyk_lookahead; }
    symbol_kind_type token () const YY_NOEXCEPT { return yyk_lookahead->kind (); }
#if YYK_WITH_LOCATIONS
    const location_type &location () const YY_NOEXCEPT { return yyk_lookahead->location; }
#endif

    /// Stores the expected tokens and returns their number, or 0 if they do not fit.
    /// Without an array it only counts.
    int expected_tokens (symbol_kind_type yyk_expected[], int yyk_room) const;

  private:
    const yyparser *yyk_parser;
    const symbol_type *yyk_lookahead;
#if YYK_WITH_RECOVERY
    const char *yyk_message;
    /// The planner's, which has its shortcuts through a deep stack; or null.
    void *yyk_trial;
#endif
  };
#endif

#if YY_CPLUSPLUS >= 201103L
  yyparser (const yyparser &) = delete;
  yyparser &operator= (const yyparser &) = delete;

private:
#else
private:
  yyparser (const yyparser &);
  yyparser &operator= (const yyparser &);

#endif
#include "stack.hh"

  /// The kind of the token that has this code.
  static symbol_kind_type yytranslate_ (int yyk_code) YY_NOEXCEPT
  {
    if (yyk_code <= 0)
      return symbol_kind_type ();
#if YYK_WITH_RAW_TOKENS
    return static_cast<symbol_kind_type> (yyk_code < YYNTOKENS ? yyk_code : YYK_SLOT_UNKNOWN_TOKEN);
#else
YYK_SLOT_KINDS_OF_CODES
    if (yyk_code <= YYK_SLOT_LAST_LISTED_CODE)
      return static_cast<symbol_kind_type> (yytranslate[yyk_code]);
YYK_SLOT_FAR_CODES
    return static_cast<symbol_kind_type> (YYK_SLOT_UNKNOWN_TOKEN);
#endif
  }
#if YYK_WITH_VARIANTS

  /// The number of the type of a symbol's value, or 0 if it has none.
  static int yyk_type_of (int yyk_kind) YY_NOEXCEPT
  {
    // The first entry is that of the empty symbol, which is -2.
#include "sample/type_numbers.inc"
    return yyk_types[yyk_kind + 2];
  }

#if YYK_WITH_LOCATIONS
  static symbol_type yyk_make_token (symbol_kind_type yyk_kind, YY_RVREF (location_type) yyk_location)
  {
    symbol_type yysym;
    yysym.location = YY_MOVE (yyk_location);
    yysym.kind_ = yyk_kind;
    return yysym;
  }

  template <typename T>
  static symbol_type yyk_make_token (symbol_kind_type yyk_kind, YY_RVREF (T) yyk_value, YY_RVREF (location_type) yyk_location)
  {
    symbol_type yysym;
    yysym.location = YY_MOVE (yyk_location);
#else
  static symbol_type yyk_make_token (symbol_kind_type yyk_kind)
  {
    symbol_type yysym;
    yysym.kind_ = yyk_kind;
    return yysym;
  }

  template <typename T>
  static symbol_type yyk_make_token (symbol_kind_type yyk_kind, YY_RVREF (T) yyk_value)
  {
    symbol_type yysym;
#endif
    yysym.value.template emplace<T> (YY_MOVE (yyk_value));
    yysym.kind_ = yyk_kind;
    return yysym;
  }

  static void yyk_move_token (symbol_type &yyk_to, symbol_type &yyk_from);
#endif

  void yyk_throw_away (const char *yyk_title, symbol_type &yysym);
#if YYK_WITH_LAC
  bool yyk_lac_check (int yyk_token) const;
#endif
#if YYK_WITH_CUSTOM_ERRORS

  /// The program defines this.
  void report_syntax_error (const context &yyk_context) const;
#elif YYK_WITH_LISTED_TOKENS
  virtual std::string yysyntax_error_ (const context &yyk_context) const;
#endif
#if YYK_WITH_QUOTED_NAMES
  static std::string yytnamerr_ (const char *yyk_name);
#endif
#if YYK_WITH_NAMES || YYDEBUG
  static const char *const yytname_[];
#endif
#if YYDEBUG

  void yyk_print_symbol (const char *yyk_title, const symbol_type &yysym) const;
  void yyk_print_stack (bool yyk_is_entered) const;
  void yyk_print_rule (std::ptrdiff_t yyk_rule) const;

  int yydebug_;
  std::ostream *yycdebug_;
#endif

  stack_type yystack_;
#if YYK_WITH_LAC
  mutable std::vector<int> yyk_trial_stack;
#endif
YYK_SLOT_MEMBERS
};

#include "sample/close_namespace.inc"
YYK_SLOT_CODE_PROVIDES
