  value_type *const yyvaluep = &yysym.value;
  YY_USE (yyvaluep);
#if YYK_WITH_LOCATIONS
  location_type *const yylocationp = &yysym.location;
  YY_USE (yylocationp);
#endif
  switch (yyk_kind) {
YYK_SLOT_DESTRUCTORS
  default:
    break;
  }
