    symbol_type (int yyk_code, YY_COPY (location_type) yyk_location)
      : super_type (YY_MOVE (yyk_location))
    {
      yyk_set_code (yyk_code, 0);
    }

    symbol_type (int yyk_code, YY_COPY (yyk_type_1) yyk_value, YY_COPY (location_type) yyk_location)
      : super_type (YY_MOVE (yyk_location))
    {
      value.emplace<yyk_type_1> (YY_MOVE (yyk_value));
      yyk_set_code (yyk_code, 1);
    }
