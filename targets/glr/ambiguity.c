#if YYDEBUG
static void yyk_print_derivation (yyk_parser_t *yyk_p, int yyk_way, int yyk_indent)
{
  int yyk_rule = YYK_RULE_OF (yyk_way), yyk_length = YYK_LENGTH (yyk_rule), yyk_i, yyk_j;
  int yyk_at = YYK_LAST_SYMBOL (yyk_way);
  long yyk_start, yyk_end = YYK_NODE (yyk_at).yyk_last_token;
  for (yyk_i = 0; yyk_i < yyk_length; ++yyk_i)
    yyk_at = YYK_BELOW (yyk_at);
  yyk_start = YYK_NODE (yyk_at).yyk_last_token + 1;
  YYFPRINTF (stderr, "%*s%s -> <Rule %d, ", yyk_indent, "", YYK_NAME (YYK_LEFT_KIND (YYK_LEFT (yyk_rule))),
             YYK_YYN (yyk_rule) - 1);
  if (yyk_start > yyk_end)
    YYFPRINTF (stderr, "empty>\n");
  else
    YYFPRINTF (stderr, "tokens %ld .. %ld>\n", yyk_start, yyk_end);

  for (yyk_i = 1; yyk_i <= yyk_length; ++yyk_i, yyk_start = yyk_end + 1) {
    yyk_node_t *yyk_symbol;
    for (yyk_at = YYK_LAST_SYMBOL (yyk_way), yyk_j = yyk_i; yyk_j < yyk_length; ++yyk_j)
      yyk_at = YYK_BELOW (yyk_at);
    yyk_symbol = &YYK_NODE (yyk_at);
    yyk_end = yyk_symbol->yyk_last_token;
    /* What lies deeper than this is left out, and so are cycles. */
    if (yyk_symbol->yyk_status == YYK_DEFERRED && yyk_indent < 2000) {
      yyk_symbol->yyk_status = YYK_STARTED;
      yyk_print_derivation (yyk_p, yyk_symbol->yyk_link, yyk_indent + 2);
      yyk_symbol->yyk_status = YYK_DEFERRED;
      continue;
    }
    YYFPRINTF (stderr, "%*s%s ", yyk_indent + 2, "",
               YYK_NAME (yyk_symbols[yyk_symbol->yyk_move]));
    if (yyk_start > yyk_end)
      YYFPRINTF (stderr, "<empty>\n");
    else
      YYFPRINTF (stderr, "<tokens %ld .. %ld>\n", yyk_start, yyk_end);
  }
}

static void yyk_print_ambiguity (yyk_parser_t *yyk_p, int yyk_first, int yyk_second)
{
  YYFPRINTF (stderr, "Ambiguity detected.\nOption 1,\n");
  yyk_print_derivation (yyk_p, yyk_first, 2);
  YYFPRINTF (stderr, "\nOption 2,\n");
  yyk_print_derivation (yyk_p, yyk_second, 2);
  YYFPRINTF (stderr, "\n");
}
#endif
#if YYK_WITH_LOCATIONS && YYK_WITH_PURE

/* Replays only the locations of the last task's node, by its newest derivations, and stores the
   result. The stack and the tasks are left as they were. */
static void yyk_locate_ambiguity (yyk_parser_t *yyk_p, yyk_location_t *yyk_place YYK_PARAMETERS)
{
  yyk_index_t yyk_depth = yyk_p->yyk_depth;
  int yyk_tasks = yyk_p->yyk_tasks.yyk_last;
  int yyk_has_memory = yyk_plan (yyk_p, YYK_LAST_TASK.yyk_subject, 1);
  /* YYLLOC_DEFAULT may name these. */
  yyk_location_t yylloc = *yyk_place;
  YYK_USE (yylloc);
  YYK_USE_PARAMETERS ();
  while (yyk_p->yyk_tasks.yyk_last > yyk_tasks) {
    yyk_node_t *yyk_next = &YYK_NODE (YYK_LAST_TASK.yyk_subject);
    int yyk_way = YYK_LAST_TASK.yyk_way;
    yyk_has_memory = yyk_has_memory && YYK_CAN_PUSH ();
    if (yyk_has_memory && yyk_next->yyk_status == YYK_DEFERRED) {
      yyk_has_memory = yyk_start (yyk_p, yyk_next->yyk_link);
      if (yyk_has_memory)
        yyk_next->yyk_status = YYK_STARTED;
      continue;
    }
    --yyk_p->yyk_tasks.yyk_last;
    if (yyk_has_memory) {
      int yyk_length = yyk_way ? YYK_LENGTH (YYK_RULE_OF (yyk_way)) : 0;
      yyk_location_t *yyk_before = yyk_p->yyk_arrays.yyk_locations + (yyk_p->yyk_depth - yyk_length);
      if (yyk_next->yyk_status != YYK_VALUED)
        YYLLOC_DEFAULT (yyk_next->yyk_place, yyk_before, yyk_length);
      *yyk_place = yyk_before[1] = yyk_next->yyk_place;
      yyk_p->yyk_depth += 1 - yyk_length;
    }
    if (yyk_way)
      yyk_next->yyk_status = YYK_DEFERRED;
  }
  yyk_p->yyk_depth = yyk_depth;
}
#endif
