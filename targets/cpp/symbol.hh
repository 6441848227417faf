  /// The part of a symbol that says what it is.
  struct by_kind {
    typedef token_kind_type kind_type;

    by_kind () YY_NOEXCEPT : kind_ (symbol_kind::YYK_SLOT_NO_KIND) {}
    by_kind (kind_type yyk_code) YY_NOEXCEPT : kind_ (yytranslate_ (yyk_code)) {}

    symbol_kind_type kind () const YY_NOEXCEPT { return kind_; }
    symbol_kind_type type_get () const YY_NOEXCEPT { return kind_; }
    bool empty () const YY_NOEXCEPT { return kind_ == symbol_kind::YYK_SLOT_NO_KIND; }
    void clear () YY_NOEXCEPT { kind_ = symbol_kind::YYK_SLOT_NO_KIND; }

    symbol_kind_type kind_;
  };
  typedef by_kind by_type;

  /// A kind with its value. In a template, only what is used is compiled, so values need no copies.
  template <typename Base>
  struct basic_symbol : Base {
#if YYK_WITH_LOCATIONS
    basic_symbol () : Base (), value (), location () {}
    explicit basic_symbol (YY_RVREF (location_type) yyk_location) : Base (), value (), location (YY_MOVE (yyk_location)) {}
#else
    basic_symbol () : Base (), value () {}
#endif
#if YYK_WITH_VARIANTS

#if YYK_WITH_LOCATIONS
    basic_symbol (const basic_symbol &yyk_that) : Base (yyk_that), value (), location (yyk_that.location)
#else
    basic_symbol (const basic_symbol &yyk_that) : Base (yyk_that), value ()
#endif
    {
      switch (yyk_type_of (this->kind_)) {
#include "sample/copy_cases.inc"
      default: break;
      }
    }

#if YY_CPLUSPLUS >= 201103L
#if YYK_WITH_LOCATIONS
    basic_symbol (basic_symbol &&yyk_that) : Base (), value (), location (std::move (yyk_that.location))
#else
    basic_symbol (basic_symbol &&yyk_that) : Base (), value ()
#endif
    {
      yyk_take_value (yyk_that);
    }
#endif

    ~basic_symbol () { clear (); }

    /// Runs the symbol's `%destructor`, and destroys its value.
    void clear () YY_NOEXCEPT
    {
      if (!this->empty ())
        yyk_destroy ();
    }
#endif

    /// Takes the other's contents, and leaves it empty. This symbol must be empty.
    void move (basic_symbol &yyk_that)
    {
#if YYK_WITH_LOCATIONS
      location = YY_MOVE (yyk_that.location);
#endif
      yyk_take_value (yyk_that);
    }
#if YYK_WITH_NAMES || YYDEBUG

    YYK_SLOT_NAME_TYPE name () const { return symbol_name (this->kind_); }
#endif

    value_type value;
#if YYK_WITH_LOCATIONS
    location_type location;
#endif

  private:
    void yyk_take_value (basic_symbol &yyk_that)
    {
#if YYK_WITH_VARIANTS
      switch (yyk_type_of (yyk_that.kind_)) {
#include "sample/move_cases.inc"
      default: break;
      }
#else
      value = YY_MOVE (yyk_that.value);
#endif
      this->kind_ = yyk_that.kind_;
      yyk_that.Base::clear ();
    }
#if YYK_WITH_VARIANTS

    void yyk_destroy () YY_NOEXCEPT
    {
#if YYK_WITH_DESTRUCTORS
      basic_symbol &yysym = *this;
      const int yyk_kind = this->kind_;
#include "destructor.hh"
#endif
      switch (yyk_type_of (this->kind_)) {
#include "sample/destroy_cases.inc"
      default: break;
      }
      Base::clear ();
    }

    basic_symbol &operator= (const basic_symbol &);
#endif
  };

  /// A token or a nonterminal.
  struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type () {}
#if YYK_WITH_VARIANTS
#include "sample/constructors.inc"

  private:
    /// Completes a token whose value, of the type with this number, is in place.
    void yyk_set_code (int yyk_code, int yyk_type) YY_NOEXCEPT
    {
      kind_ = yytranslate_ (yyk_code);
      YY_USE (yyk_type);
#if YYK_WITH_ASSERTIONS
      YY_ASSERT (yyk_type_of (kind_) == yyk_type);
#endif
    }
#endif
  };
#if YYK_WITH_VARIANTS

  // For each token that has a name, a function that makes one.
#include "sample/makers.inc"
#endif
