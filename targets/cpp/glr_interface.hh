#include "preamble.hh"

/// The parser. Its actions run outside the class, and have the object as a reference.
class yyparser {
#include "types.hh"

  yyparser (YYK_SLOT_CONSTRUCTOR_PARAMETERS);
  virtual ~yyparser ();

  /// Returns 0 if the input is accepted, 1 if not, and 2 if memory runs out.
  virtual int parse ();
  int operator() () { return parse (); }

  /// The program defines this.
#if YYK_WITH_LOCATIONS
  virtual void error (const location_type &yyk_location, const std::string &yyk_message);
#else
  virtual void error (const std::string &yyk_message);
#endif
#if YYDEBUG

  /// At any level but 0, all parsers of this class trace their steps on `stderr`. Symbols go to the
  /// stream, which starts as `std::cerr`.
  typedef int debug_level_type;
  debug_level_type debug_level () const;
  void set_debug_level (debug_level_type yyk_level);
  std::ostream &debug_stream () const { return *yycdebug_; }
  void set_debug_stream (std::ostream &yyk_stream) { yycdebug_ = &yyk_stream; }

  /// The first of these runs a `%printer`. The second puts the symbol's name around that.
#if YYK_WITH_LOCATIONS
  virtual void yy_symbol_value_print_ (symbol_kind_type, const value_type *, const location_type *) const;
  virtual void yy_symbol_print_ (symbol_kind_type, const value_type *, const location_type *) const;
#else
  virtual void yy_symbol_value_print_ (symbol_kind_type, const value_type *) const;
  virtual void yy_symbol_print_ (symbol_kind_type, const value_type *) const;
#endif
#endif

private:
#if YYDEBUG
  std::ostream *yycdebug_;
#endif
YYK_SLOT_MEMBERS
};

#include "sample/close_namespace.inc"
YYK_SLOT_CODE_PROVIDES
