/* Replays the reductions of the last branch on the stack. The work is a list of tasks and not a
   recursion, so a deep tree cannot overflow the machine's stack. */

/* Follows replacements. */
static int yyk_actual (const yyk_parser_t *yyk_p, int yyk_at)
{
  while (YYK_NODE (yyk_at).yyk_status == YYK_REPLACED)
    yyk_at = YYK_NODE (yyk_at).yyk_link;
  return yyk_at;
}

#define YYK_BELOW(Index) yyk_actual (yyk_p, YYK_NODE (Index).yyk_below)
#define YYK_LAST_SYMBOL(Way) yyk_actual (yyk_p, YYK_DERIVATION (Way).yyk_last)
#define YYK_RULE_OF(Way) (YYK_DERIVATION (Way).yyk_rule)
#define YYK_LAST_TASK YYK_TASK (yyk_p->yyk_tasks.yyk_last)

/* Adds tasks for the node YYK_AT and those below it, YYK_COUNT in all or as far as the root.
   If memory runs out it adds none. */
static int yyk_plan (yyk_parser_t *yyk_p, int yyk_at, int yyk_count)
{
  int yyk_before = yyk_p->yyk_tasks.yyk_last;
  for (; yyk_count && yyk_at != yyk_p->yyk_root; --yyk_count, yyk_at = YYK_BELOW (yyk_at)) {
    if (!YYK_ADD (yyk_task_t, yyk_p->yyk_tasks)) {
      yyk_p->yyk_tasks.yyk_last = yyk_before;
      return 0;
    }
    YYK_LAST_TASK.yyk_subject = yyk_at;
    YYK_LAST_TASK.yyk_way = YYK_LAST_TASK.yyk_merges = 0;
  }
  return 1;
}

static int yyk_begin_replay (yyk_parser_t *yyk_p)
{
  if (!yyk_plan (yyk_p, YYK_BRANCH (1).yyk_top, INT_MAX))
    return 0;
  yyk_p->yyk_branches.yyk_last = 0;
  return 1;
}

/* Has the last task go by this derivation. */
static int yyk_start (yyk_parser_t *yyk_p, int yyk_way)
{
  int yyk_own = yyk_p->yyk_tasks.yyk_last;
  if (!yyk_plan (yyk_p, YYK_LAST_SYMBOL (yyk_way), YYK_LENGTH (YYK_RULE_OF (yyk_way))))
    return 0;
  YYK_TASK (yyk_own).yyk_way = yyk_way;
  return 1;
}

/* Makes one node of two that have the same symbol over the same tokens. */
static void yyk_unite (yyk_parser_t *yyk_p, int yyk_kept, int yyk_replaced)
{
  if (YYK_NODE (yyk_replaced).yyk_status != YYK_DEFERRED) {
    int yyk_valued = yyk_replaced;
    yyk_replaced = yyk_kept;
    yyk_kept = yyk_valued;
  } else if (YYK_NODE (yyk_kept).yyk_status == YYK_DEFERRED) {
    /* Both lists of derivations have the newest first, and so has their union. */
    int *yyk_link = &YYK_NODE (yyk_kept).yyk_link, yyk_rest = YYK_NODE (yyk_replaced).yyk_link;
    for (; yyk_rest; yyk_link = &YYK_DERIVATION (*yyk_link).yyk_older)
      if (*yyk_link < yyk_rest) {
        int yyk_older = *yyk_link;
        *yyk_link = yyk_rest;
        yyk_rest = yyk_older;
      }
  }
  YYK_NODE (yyk_replaced).yyk_status = YYK_REPLACED;
  YYK_NODE (yyk_replaced).yyk_link = yyk_kept;
}

#define YYK_IS_RUNNING(Index) \
  (YYK_NODE (Index).yyk_status == YYK_STARTED || YYK_NODE (Index).yyk_status == YYK_MERGING)

/* Whether two derivations of a node have the same rule and divide its tokens in the same way.
   If so their symbols are united, so that the first has all the trees of both. */
static int yyk_absorbs (yyk_parser_t *yyk_p, int yyk_first, int yyk_second)
{
  int yyk_pass;
  if (YYK_RULE_OF (yyk_first) != YYK_RULE_OF (yyk_second))
    return 0;
  for (yyk_pass = 0; yyk_pass < 2; ++yyk_pass) {
    int yyk_a = YYK_LAST_SYMBOL (yyk_first), yyk_b = YYK_LAST_SYMBOL (yyk_second);
    int yyk_left = YYK_LENGTH (YYK_RULE_OF (yyk_first));
    for (; yyk_left && yyk_a != yyk_b; --yyk_left, yyk_a = YYK_BELOW (yyk_a), yyk_b = YYK_BELOW (yyk_b))
      if (yyk_pass)
        yyk_unite (yyk_p, yyk_a, yyk_b);
      else if (YYK_NODE (yyk_a).yyk_round != YYK_NODE (yyk_b).yyk_round
               || YYK_IS_RUNNING (yyk_a) || YYK_IS_RUNNING (yyk_b))
        return 0;
  }
  return 1;
}

static void yyk_remove_repeats (yyk_parser_t *yyk_p, int yyk_way)
{
  for (; yyk_way; yyk_way = YYK_DERIVATION (yyk_way).yyk_older) {
    int *yyk_link = &YYK_DERIVATION (yyk_way).yyk_older;
    while (*yyk_link)
      if (yyk_absorbs (yyk_p, yyk_way, *yyk_link))
        *yyk_link = YYK_DERIVATION (*yyk_link).yyk_older;
      else
        yyk_link = &YYK_DERIVATION (*yyk_link).yyk_older;
  }
}

#include "ambiguity.c"

/* Compares the derivations of the last task's node by %dprec and %merge, from the newest on.
   Returns the one to start with, or 0 on meeting two that nothing decides between. */
static int yyk_choose (yyk_parser_t *yyk_p, int yyk_best)
{
  int yyk_other;
  yyk_remove_repeats (yyk_p, yyk_best);
  for (yyk_other = YYK_DERIVATION (yyk_best).yyk_older; yyk_other; yyk_other = YYK_DERIVATION (yyk_other).yyk_older) {
    int yyk_a = YYK_RULE_OF (yyk_best), yyk_b = YYK_RULE_OF (yyk_other);
    if (yyk_dprecs[yyk_a] == yyk_dprecs[yyk_b]
          ? !yyk_mergers[yyk_a] || yyk_mergers[yyk_a] != yyk_mergers[yyk_b]
          : !yyk_dprecs[yyk_a] || !yyk_dprecs[yyk_b]) {
      YYK_IF_DEBUG (yyk_print_ambiguity (yyk_p, yyk_best, yyk_other));
      return 0;
    }
    if (yyk_dprecs[yyk_a] <= yyk_dprecs[yyk_b])
      YYK_LAST_TASK.yyk_merges = yyk_dprecs[yyk_a] == yyk_dprecs[yyk_b];
    if (yyk_dprecs[yyk_a] < yyk_dprecs[yyk_b])
      yyk_best = yyk_other;
  }
  return yyk_best;
}

/* Pushes symbols until an action must run. After YYK_AMBIGUOUS, the last task has the node. */
static yyk_request_t yyk_replay (yyk_parser_t *yyk_p)
{
  while (YYK_CAN_PUSH ()) {
    yyk_node_t *yyk_next;
    if (!yyk_p->yyk_tasks.yyk_last)
      return YYK_REPLAYED;
    if (YYK_LAST_TASK.yyk_way) {
      yyk_p->yyk_wanted = YYK_DERIVATION (YYK_LAST_TASK.yyk_way);
      return YYK_NEEDS_ACTION;
    }
    YYK_LAST_TASK.yyk_subject = yyk_actual (yyk_p, YYK_LAST_TASK.yyk_subject);
    yyk_next = &YYK_NODE (YYK_LAST_TASK.yyk_subject);
    if (yyk_next->yyk_status == YYK_VALUED) {
      yyk_push_node (yyk_p, yyk_next);
      --yyk_p->yyk_tasks.yyk_last;
    } else if (yyk_next->yyk_status == YYK_DEFERRED) {
      int yyk_way = yyk_next->yyk_link;
      yyk_next->yyk_status = YYK_STARTED;
      if (YYK_DERIVATION (yyk_way).yyk_older)
        yyk_way = yyk_choose (yyk_p, yyk_way);
      if (!yyk_way || !yyk_start (yyk_p, yyk_way)) {
        yyk_next->yyk_status = YYK_DEFERRED;
        return yyk_way ? YYK_NO_MEMORY : YYK_AMBIGUOUS;
      }
    } else
      /* The node is part of its own derivation, so it has endless trees. */
      return YYK_AMBIGUOUS;
  }
  return YYK_NO_MEMORY;
}
#if YYK_WITH_MERGERS

static void yyk_merge (int yyk_rule, yyk_value_t *yyk_first, yyk_value_t *yyk_second)
{
  switch (yyk_rule) {
#include "sample/mergers.inc"
  default:
    break;
  }
}
#endif

/* Answers YYK_NEEDS_ACTION: takes the result from the stack, and starts what is to be merged with it. */
static int yyk_take_result (yyk_parser_t *yyk_p)
{
  yyk_node_t *yyk_made = &YYK_NODE (YYK_LAST_TASK.yyk_subject);
#if YYK_WITH_MERGERS
  int yyk_way = YYK_LAST_TASK.yyk_way, yyk_rule = YYK_RULE_OF (yyk_way);
  if (yyk_made->yyk_status == YYK_MERGING) {
    /* Both values are now the function's, even if it throws. */
    yyk_made->yyk_status = YYK_STARTED;
    yyk_merge (yyk_rule, &yyk_made->yyk_result, &yyk_p->yyk_arrays.yyk_values[yyk_p->yyk_depth--]);
  } else
    yyk_pop_into (yyk_p, yyk_made);
  while (YYK_LAST_TASK.yyk_merges && (yyk_way = YYK_DERIVATION (yyk_way).yyk_older) != 0)
    if (yyk_dprecs[YYK_RULE_OF (yyk_way)] == yyk_dprecs[yyk_rule]) {
      yyk_made->yyk_status = YYK_MERGING;
      return yyk_start (yyk_p, yyk_way);
    }
#else
  yyk_pop_into (yyk_p, yyk_made);
#endif
  yyk_made->yyk_status = YYK_VALUED;
  YYK_LAST_TASK.yyk_way = 0;
  return 1;
}

/* Throws away the symbols from YYK_AT down to YYK_END. For one that has no value yet, those of its
   newest derivation go instead. */
static void yyk_drop_nodes (yyk_parser_t *yyk_p, const char *yyk_title, int yyk_at, int yyk_end YYK_PARAMETERS)
{
  YYK_USE (yyk_title);
  YYK_USE_PARAMETERS ();
  while (yyk_at != yyk_end) {
    yyk_node_t *yyk_top = &YYK_NODE (yyk_at);
    yyk_progress_t yyk_status = yyk_top->yyk_status;
    yyk_at = yyk_status == YYK_DEFERRED ? YYK_LAST_SYMBOL (yyk_top->yyk_link) : YYK_BELOW (yyk_at);
    /* A cyclic grammar may lead back to it. */
    yyk_top->yyk_status = YYK_STARTED;
    if (yyk_status == YYK_VALUED || yyk_status == YYK_MERGING)
      YYK_DISCARD (yyk_title, yyk_symbols[yyk_top->yyk_move], &yyk_top->yyk_result, &yyk_top->yyk_place);
    else
      YYDPRINTF ((stderr, "%s %s nterm %s ()\n", yyk_title, yyk_status == YYK_DEFERRED ? "unresolved" : "incomplete",
                  YYK_NAME (yyk_symbols[yyk_top->yyk_move])));
  }
}

/* Throws away what is not on the stack, from right to left. All branches have the same tokens, so
   one of them does for all. */
static void yyk_drop_pending (yyk_parser_t *yyk_p, const char *yyk_title YYK_PARAMETERS)
{
  int yyk_i, yyk_top = yyk_p->yyk_branches.yyk_last ? yyk_p->yyk_last_ended : 0;
  for (yyk_i = yyk_p->yyk_branches.yyk_last; yyk_i > 0; --yyk_i)
    if (YYK_BRANCH (yyk_i).yyk_top)
      yyk_top = YYK_BRANCH (yyk_i).yyk_top;
  if (yyk_top)
    yyk_drop_nodes (yyk_p, yyk_title, yyk_top, yyk_p->yyk_root YYK_ARGUMENTS);
  for (yyk_i = 1; yyk_i <= yyk_p->yyk_tasks.yyk_last; ++yyk_i) {
    yyk_top = yyk_actual (yyk_p, YYK_TASK (yyk_i).yyk_subject);
    yyk_drop_nodes (yyk_p, yyk_title, yyk_top, YYK_BELOW (yyk_top) YYK_ARGUMENTS);
  }
  yyk_p->yyk_branches.yyk_last = yyk_p->yyk_tasks.yyk_last = 0;
}
