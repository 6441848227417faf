    static const unsigned char yyk_types[] = {
      0, 0, 0, 0, 0, 1, 0, 0, 1, 1,
    };
