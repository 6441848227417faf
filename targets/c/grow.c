    yyk_index_t yyk_count = yyk_top - yyk_parser->yyk_states + 1;
#if !YYK_WITH_BERKELEY && defined yyoverflow
    yyoverflow (YY_("memory exhausted"), &yyk_parser->yyk_states, yyk_count * YYSIZEOF (int),
                &yyk_parser->yyvs, yyk_count * YYSIZEOF (yyk_value_t),
#if YYK_WITH_LOCATIONS
                &yyk_parser->yyls, yyk_count * YYSIZEOF (yyk_location_t),
#endif
                &yyk_parser->yystacksize);
#else
#if YYK_WITH_LOCATIONS
    yyk_size_t yyk_size = sizeof (int) + sizeof (yyk_value_t) + sizeof (yyk_location_t);
    yyk_location_t *yyk_locations;
#else
    yyk_size_t yyk_size = sizeof (int) + sizeof (yyk_value_t);
#endif
    yyk_index_t yyk_capacity = yyk_next_capacity (yyk_parser->yystacksize, YYK_MOST_CAPACITY, yyk_size);
    yyk_value_t *yyk_values;
    int *yyk_states;
    if (!yyk_capacity)
      goto yyk_exhausted;
    yyk_states = YYK_NEW (int, yyk_capacity);
    yyk_values = YYK_NEW (yyk_value_t, yyk_capacity);
#if YYK_WITH_LOCATIONS
    yyk_locations = YYK_NEW (yyk_location_t, yyk_capacity);
    if (!yyk_states || !yyk_values || !yyk_locations) {
#else
    if (!yyk_states || !yyk_values) {
#endif
      yyk_delete_arrays (yyk_states, yyk_values YYK_AND_LOCATION (yyk_locations));
      goto yyk_exhausted;
    }
    YYCOPY (yyk_states, yyk_parser->yyk_states, yyk_count);
    YYCOPY (yyk_values, yyk_parser->yyvs, yyk_count);
#if YYK_WITH_LOCATIONS
    YYCOPY (yyk_locations, yyk_parser->yyls, yyk_count);
#endif
    yyk_close_stack (yyk_parser);
    yyk_parser->yystacksize = yyk_capacity;
    yyk_parser->yyk_states = yyk_states;
    yyk_parser->yyvs = yyk_values;
#if YYK_WITH_LOCATIONS
    yyk_parser->yyls = yyk_locations;
#endif
#endif
    YYK_SET_TOP (yyk_count - 1);
