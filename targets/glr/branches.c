/* The branches of a parse that has split. Their order decides the order of the arguments of a
   %merge function, and where a syntax error is reported, so it is the order that bison has.
   Traces count them from 0. */

/* Returns 0 if memory has run out. */
static int yyk_new_node (yyk_parser_t *yyk_p, int yyk_move, int yyk_below, yyk_progress_t yyk_status)
{
  int yyk_index = YYK_ADD (yyk_node_t, yyk_p->yyk_nodes);
  if (yyk_index) {
    yyk_node_t *yyk_new = &YYK_NODE (yyk_index);
    yyk_new->yyk_move = yyk_move;
    yyk_new->yyk_below = yyk_below;
    yyk_new->yyk_status = yyk_status;
    yyk_new->yyk_link = yyk_new->yyk_last_covered = 0;
    yyk_new->yyk_round = yyk_p->yyk_round;
    YYK_IF_DEBUG (yyk_new->yyk_last_token = yyk_p->yyk_shifted);
  }
  return yyk_index;
}

static int yyk_new_root (yyk_parser_t *yyk_p, yyk_index_t yyk_depth)
{
  int yyk_root = yyk_new_node (yyk_p, yyk_p->yyk_arrays.yyk_moves[yyk_depth], 0, YYK_VALUED);
  if (yyk_root) {
    YYK_NODE (yyk_root).yyk_round = 0;
    YYK_IF_DEBUG (YYK_NODE (yyk_root).yyk_last_token = yyk_p->yyk_arrays.yyk_last_tokens[yyk_depth]);
    yyk_p->yyk_root = yyk_root;
  }
  return yyk_root;
}

/* Moves the top of the stack into the root, since a branch is about to reduce it. */
static int yyk_lower_root (yyk_parser_t *yyk_p)
{
  int yyk_old = yyk_p->yyk_root;
  if (!yyk_new_root (yyk_p, yyk_p->yyk_depth - 1))
    return 0;
  YYK_NODE (yyk_old).yyk_below = yyk_p->yyk_root;
  yyk_pop_into (yyk_p, &YYK_NODE (yyk_old));
  return 1;
}

static int yyk_new_branch (yyk_parser_t *yyk_p, int yyk_top, int yyk_parent)
{
  int yyk_index = YYK_ADD (yyk_branch_t, yyk_p->yyk_branches);
  if (yyk_index) {
    yyk_branch_t *yyk_new = &YYK_BRANCH (yyk_index);
    yyk_new->yyk_top = yyk_top;
    yyk_new->yyk_has_looked = 1;
    yyk_new->yyk_shift = yyk_new->yyk_contest = 0;
    yyk_new->yyk_parent = yyk_parent;
    yyk_p->yyk_current = yyk_index;
  }
  return yyk_index;
}

/* Makes the stack the only branch. The lookahead must be offered next. */
static int yyk_begin_split (yyk_parser_t *yyk_p)
{
  yyk_p->yyk_nodes.yyk_last = yyk_p->yyk_derivations.yyk_last = 0;
  yyk_p->yyk_round = yyk_p->yyk_turn = 1;
  yyk_p->yyk_is_waiting = yyk_p->yyk_last_ended = 0;
  return yyk_new_root (yyk_p, yyk_p->yyk_depth) && yyk_new_branch (yyk_p, yyk_p->yyk_root, 0);
}

/* Answers YYK_NEEDS_TOKEN. The token stays yyparse's to destroy until the branches shift it. */
static int yyk_offer (yyk_parser_t *yyk_p, int yyk_code, const yyk_value_t *yyk_result
                      YYK_AND_LOCATION (const yyk_location_t *yyk_place))
{
  yyk_p->yyk_token = yyk_new_node (yyk_p, 0, 0, YYK_VALUED);
  if (!yyk_p->yyk_token)
    return 0;
  yyk_p->yyk_code = yyk_code;
  yyk_p->yyk_kind = YYK_KIND (yyk_code);
  YYK_NODE (yyk_p->yyk_token).yyk_result = *yyk_result;
#if YYK_WITH_LOCATIONS
  YYK_NODE (yyk_p->yyk_token).yyk_place = *yyk_place;
#endif
  return 1;
}

static void yyk_end_branch (yyk_parser_t *yyk_p)
{
  yyk_p->yyk_last_ended = YYK_BRANCH (yyk_p->yyk_current).yyk_top;
  YYK_BRANCH (yyk_p->yyk_current).yyk_top = 0;
}

/* Finds the node, if another branch has it, that this round has put on YYK_BASE by this move. */
static int yyk_find_equal (const yyk_parser_t *yyk_p, int yyk_base, int yyk_move)
{
  int yyk_other, yyk_at;
  if (YYK_NODE (yyk_base).yyk_last_covered != yyk_p->yyk_round)
    return 0;
  for (yyk_other = 1; yyk_other <= yyk_p->yyk_branches.yyk_last; ++yyk_other) {
    yyk_at = yyk_other == yyk_p->yyk_current ? 0 : YYK_BRANCH (yyk_other).yyk_top;
    for (; yyk_at && YYK_NODE (yyk_at).yyk_round == yyk_p->yyk_round; yyk_at = YYK_NODE (yyk_at).yyk_below)
      if (YYK_NODE (yyk_at).yyk_below == yyk_base && YYK_NODE (yyk_at).yyk_move == yyk_move) {
        YYDPRINTF ((stderr, "Merging stack %d into stack %d.\n", yyk_p->yyk_current - 1, yyk_other - 1));
        return yyk_at;
      }
  }
  return 0;
}

/* Records a reduction of the current branch. If that makes it equal to another, it ends. */
static int yyk_defer (yyk_parser_t *yyk_p, int yyk_rule)
{
  yyk_branch_t *yyk_own = &YYK_BRANCH (yyk_p->yyk_current);
  yyk_derivation_t *yyk_new;
  int yyk_last = yyk_own->yyk_top, yyk_base = yyk_last;
  int yyk_left, yyk_move, yyk_made, yyk_index = YYK_ADD (yyk_derivation_t, yyk_p->yyk_derivations);
  if (!yyk_index)
    return 0;
  for (yyk_left = YYK_LENGTH (yyk_rule); yyk_left; --yyk_left) {
    if (yyk_base == yyk_p->yyk_root && !yyk_lower_root (yyk_p))
      return 0;
    yyk_base = YYK_NODE (yyk_base).yyk_below;
  }
  yyk_move = YYK_GOTO (YYK_NODE (yyk_base).yyk_move, YYK_LEFT (yyk_rule));
  yyk_move = YYK_EVERY_STEP (yyk_move, YYK_NODE (yyk_base).yyk_move, YYK_LEFT_KIND (YYK_LEFT (yyk_rule)));
  YYDPRINTF ((stderr, "Reduced stack %d by rule %d (line %d); action deferred.  Now in state %d.\n",
              yyk_p->yyk_current - 1, YYK_YYN (yyk_rule) - 1, yyrline[YYK_YYN (yyk_rule)], yyk_state_numbers[yyk_move]));

  yyk_made = yyk_find_equal (yyk_p, yyk_base, yyk_move);
  if (yyk_made)
    yyk_end_branch (yyk_p);
  else {
    yyk_made = yyk_new_node (yyk_p, yyk_move, yyk_base, YYK_DEFERRED);
    if (!yyk_made)
      return 0;
    YYK_NODE (yyk_base).yyk_last_covered = yyk_p->yyk_round;
    yyk_own->yyk_top = yyk_made;
  }
  yyk_new = &YYK_DERIVATION (yyk_index);
  yyk_new->yyk_rule = yyk_rule;
  yyk_new->yyk_last = yyk_last;
  yyk_new->yyk_older = YYK_NODE (yyk_made).yyk_link;
  yyk_new->yyk_code = yyk_own->yyk_has_looked ? yyk_p->yyk_code : YYK_NO_CODE;
  yyk_new->yyk_token = yyk_p->yyk_token;
  YYK_NODE (yyk_made).yyk_link = yyk_index;
  return 1;
}
#if YYK_WITH_PREDICATES

/* Copies to the stack as much of the current branch as a predicate can read, or its rule pops.
   A symbol whose action is deferred has no value yet, and gets an empty one. */
static int yyk_push_context (yyk_parser_t *yyk_p)
{
  int yyk_context[YYK_SLOT_PREDICATE_REACH];
  int yyk_count = 0, yyk_at = YYK_BRANCH (yyk_p->yyk_current).yyk_top;
  for (; yyk_at != yyk_p->yyk_root && yyk_count < YYK_SLOT_PREDICATE_REACH; yyk_at = YYK_NODE (yyk_at).yyk_below)
    yyk_context[yyk_count++] = yyk_at;
  while (YYK_CAN_PUSH ()) {
    yyk_node_t *yyk_next;
    if (!yyk_count)
      return 1;
    yyk_next = &YYK_NODE (yyk_context[--yyk_count]);
    if (yyk_next->yyk_status == YYK_DEFERRED) {
      yyk_next->yyk_result = yyk_no_value;
#if YYK_WITH_LOCATIONS
      yyk_next->yyk_place = yyk_first_location;
#endif
    }
    yyk_push_node (yyk_p, yyk_next);
  }
  return 0;
}
#endif

/* Closes the gaps that ended branches have left. */
static void yyk_remove_ended (yyk_parser_t *yyk_p)
{
  int yyk_from, yyk_kept = 0;
  for (yyk_from = 1; yyk_from <= yyk_p->yyk_branches.yyk_last; ++yyk_from)
    if (!YYK_BRANCH (yyk_from).yyk_top) {
      if (yyk_kept + 1 == yyk_from)
        YYDPRINTF ((stderr, "Removing dead stacks.\n"));
    } else if (++yyk_kept != yyk_from) {
      YYDPRINTF ((stderr, "Rename stack %d -> %d.\n", yyk_from - 1, yyk_kept - 1));
      YYK_BRANCH (yyk_kept) = YYK_BRANCH (yyk_from);
    }
  yyk_p->yyk_branches.yyk_last = yyk_kept;
}

/* Ends a round. If no branch can shift, the last that ended is brought back. */
static yyk_request_t yyk_shift_all (yyk_parser_t *yyk_p YYK_PARAMETERS)
{
  int yyk_i, yyk_first_copy = yyk_p->yyk_nodes.yyk_last + 1;
  YYK_USE_PARAMETERS ();
  yyk_remove_ended (yyk_p);
  if (!yyk_p->yyk_branches.yyk_last) {
    YYDPRINTF ((stderr, "Restoring last deleted stack as stack #0.\n"));
    YYK_BRANCH (++yyk_p->yyk_branches.yyk_last).yyk_top = yyk_p->yyk_last_ended;
    return YYK_ALL_DIED;
  }
  for (yyk_i = 1; yyk_i <= yyk_p->yyk_branches.yyk_last; ++yyk_i)
    /* A branch that accepts has a whole parse. Others can only have named the end in a rule. */
    if (YYK_BRANCH (yyk_i).yyk_shift == YYK_FUSED) {
      YYK_BRANCH (1) = YYK_BRANCH (yyk_i);
      yyk_p->yyk_branches.yyk_last = 1;
    } else if (yyk_i > 1 && !YYK_ADD (yyk_node_t, yyk_p->yyk_nodes))
      return YYK_NO_MEMORY;

  YYK_NODE (yyk_p->yyk_token).yyk_round = ++yyk_p->yyk_round;
  YYK_IF_DEBUG (YYK_NODE (yyk_p->yyk_token).yyk_last_token = ++yyk_p->yyk_shifted);
  for (yyk_i = 1; yyk_i <= yyk_p->yyk_branches.yyk_last; ++yyk_i) {
    yyk_branch_t *yyk_own = &YYK_BRANCH (yyk_i);
    int yyk_top = yyk_i == 1 ? yyk_p->yyk_token : yyk_first_copy + yyk_i - 2;
    yyk_node_t *yyk_new = &YYK_NODE (yyk_top);
    if (yyk_i > 1)
      *yyk_new = YYK_NODE (yyk_p->yyk_token);
    yyk_new->yyk_move = yyk_own->yyk_shift;
    yyk_new->yyk_below = yyk_own->yyk_top;
    yyk_own->yyk_top = yyk_top;
    yyk_own->yyk_has_looked = 0;
    YYDPRINTF ((stderr, "On stack %d, ", yyk_i - 1));
    YYK_TRACE_SYMBOL ("shifting", yyk_p->yyk_kind, &yyk_new->yyk_result, &yyk_new->yyk_place);
    YYDPRINTF ((stderr, "Stack %d now in state %d\n", yyk_i - 1, yyk_state_numbers[yyk_new->yyk_move]));
  }
  yyk_p->yyk_token = 0;
  yyk_p->yyk_current = yyk_p->yyk_turn = 1;
  return YYK_ALL_SHIFTED;
}

/* Moves the branches, until the round is over or one of them needs something. */
static yyk_request_t yyk_advance (yyk_parser_t *yyk_p YYK_PARAMETERS)
{
  for (;;) {
    yyk_branch_t *yyk_own = &YYK_BRANCH (yyk_p->yyk_current);
    int yyk_move = 0;
    if (yyk_own->yyk_top && !yyk_own->yyk_contest) {
      int yyk_state = YYK_NODE (yyk_own->yyk_top).yyk_move;
      if (!yyk_p->yyk_is_waiting)
        YYDPRINTF ((stderr, "Stack %d Entering state %d\n", yyk_p->yyk_current - 1, yyk_state_numbers[yyk_state]));
      if (yyk_state >= YYK_FUSED)
        yyk_move = yyk_state - YYK_FUSED + YYK_REDUCE;
      else if (!YYK_READS (yyk_state) || yyk_is_dead_end (yyk_state))
        yyk_move = YYK_DEFAULT (yyk_state);
      else {
        yyk_p->yyk_is_waiting = !yyk_p->yyk_token;
        if (yyk_p->yyk_is_waiting)
          return YYK_NEEDS_TOKEN;
        YYK_TRACE_LOOKAHEAD (yyk_p->yyk_kind, &YYK_NODE (yyk_p->yyk_token).yyk_result,
                             &YYK_NODE (yyk_p->yyk_token).yyk_place);
        yyk_own->yyk_has_looked = 1;
        yyk_move = yyk_p->yyk_kind == YYK_ERROR ? 0 : YYK_ACTION (yyk_state, yyk_p->yyk_kind);
        if (yyk_move >= YYK_CONTEST)
          yyk_own->yyk_contest = yyk_move - YYK_CONTEST;
      }
    }

    if (yyk_own->yyk_contest) {
      int yyk_rule = yyk_contests[yyk_own->yyk_contest++], yyk_parent = yyk_p->yyk_current;
      if (yyk_rule) {
        if (!yyk_new_branch (yyk_p, yyk_own->yyk_top, yyk_parent))
          return YYK_NO_MEMORY;
        YYDPRINTF ((stderr, "Splitting off stack %d from %d.\n", yyk_p->yyk_current - 1, yyk_parent - 1));
        yyk_own = &YYK_BRANCH (yyk_p->yyk_current);
        yyk_move = YYK_REDUCE + yyk_rule;
      } else {
        yyk_move = yyk_contests[yyk_own->yyk_contest];
        yyk_own->yyk_contest = 0;
      }
    }

    if (yyk_move >= YYK_REDUCE) {
#if YYK_WITH_PREDICATES
      yyk_p->yyk_wanted.yyk_rule = yyk_move - YYK_REDUCE;
      if (yyk_is_predicate[yyk_move - YYK_REDUCE])
        return YYK_NEEDS_PREDICATE;
#endif
      if (!yyk_defer (yyk_p, yyk_move - YYK_REDUCE))
        return YYK_NO_MEMORY;
      continue;
    }
    yyk_own->yyk_shift = yyk_move ? YYK_EVERY_STEP (yyk_move, YYK_NODE (yyk_own->yyk_top).yyk_move, yyk_p->yyk_kind) : 0;
    if (yyk_own->yyk_top && !yyk_move) {
      YYDPRINTF ((stderr, "Stack %d dies.\n", yyk_p->yyk_current - 1));
      yyk_end_branch (yyk_p);
    }
    /* A new branch has a second turn after the older ones. What it derives again comes first among
       the arguments of a %merge function. */
    yyk_p->yyk_current = yyk_own->yyk_parent ? yyk_own->yyk_parent : ++yyk_p->yyk_turn;
    yyk_own->yyk_parent = 0;
    if (yyk_p->yyk_current > yyk_p->yyk_branches.yyk_last)
      return yyk_shift_all (yyk_p YYK_ARGUMENTS);
  }
}
