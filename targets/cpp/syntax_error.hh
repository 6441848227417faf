  /// The lexer or an action throws this to report an error and start recovery.
  struct syntax_error : std::runtime_error {
#if YYK_WITH_LOCATIONS
    syntax_error (const location_type &yyk_location, const std::string &yyk_message)
      : std::runtime_error (yyk_message), location (yyk_location) {}
    syntax_error (const syntax_error &yyk_that) : std::runtime_error (yyk_that), location (yyk_that.location) {}
#else
    syntax_error (const std::string &yyk_message) : std::runtime_error (yyk_message) {}
    syntax_error (const syntax_error &yyk_that) : std::runtime_error (yyk_that) {}
#endif
    ~syntax_error () YY_NOEXCEPT YY_NOTHROW;
#if YYK_WITH_LOCATIONS

    location_type location;
#endif
  };
