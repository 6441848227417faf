  static symbol_type make_YYEOF (YY_COPY (location_type) yyk_location)
  { return yyk_make_token (symbol_kind::S_YYEOF, YY_MOVE (yyk_location)); }
  static symbol_type make_NUMBER (YY_COPY (yyk_type_1) yyk_value, YY_COPY (location_type) yyk_location)
  { return yyk_make_token<yyk_type_1> (symbol_kind::S_NUMBER, YY_MOVE (yyk_value), YY_MOVE (yyk_location)); }
