  /// Symbols, and beside each the move that pushed it. Entries above the top own no value.
  struct stack_type {
    stack_type () : yyk_entries (YY_NULLPTR), yyk_top (YY_NULLPTR), yyk_moves (YY_NULLPTR), yyk_capacity (0) {}
    ~stack_type ();

    /// Counts from the top.
    symbol_type &operator[] (std::ptrdiff_t yyk_depth) const { return yyk_top[-yyk_depth]; }
    std::ptrdiff_t size () const { return yyk_top - yyk_entries + 1; }
    int *yyk_top_move () const { return yyk_moves + (yyk_top - yyk_entries); }
    void yyk_grow ();
    void yyk_pop (std::ptrdiff_t yyk_count);

    symbol_type *yyk_entries, *yyk_top;
    int *yyk_moves;
    std::ptrdiff_t yyk_capacity;

  private:
    stack_type (const stack_type &);
    stack_type &operator= (const stack_type &);
  };
