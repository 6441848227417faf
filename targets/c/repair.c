/* The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
   Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).

   Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
   one that gets furthest wins; of equals, that with the fewest edits, and then the lowest stack.
   If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases.

   An attempt may pass several errors. Only the edits for the first are made, so that the parser
   meets and reports each of the others. */

/* An attempt succeeds once this many tokens have parsed in a row, or this many between its edits. */
#define YYK_KEPT_IN_A_ROW 6
#define YYK_KEPT_IN_ALL 8
/* If none succeeds, the best will do if it has parsed this many. */
#define YYK_KEPT_AT_LEAST(Search) ((Search)->yyk_is_narrow ? 4 : 6)
/* After this many tokens that parse, a wrong token is another error. */
#define YYK_SEPARATING_TOKENS 3
/* The search reads no more tokens than this. */
#define YYK_WINDOW 250
/* Nor does it raise the stack by more than this: comparing high stacks takes long. */
#define YYK_GROWTH 1000
#define YYK_IS_SPENT(Trial) ((Trial)->yyk_steps > YYK_BUDGET / 2 || (Trial)->yyk_failed)

/* How an attempt came about. Of two that are merged, the one with fewer changes stays, and then
   that with the lower heights. */
typedef struct {
  /* The step that led here, from which attempt, and the latest step that was not YYK_KEEP. */
  int yyk_edit, yyk_parent, yyk_last_change;
  int yyk_changes, yyk_all_kept;
  /* The sum of the stack's heights after each token of the input. */
  int yyk_heights;
} yyk_history_t;

/* Attempts that agree in their stack and in the next two have the same future, and are merged. */
typedef struct {
  int yyk_stack, yyk_depth;
  /* The index of the next token, and how many have parsed since the last edit. */
  int yyk_at, yyk_kept;
  yyk_history_t yyk_history;
  /* The attempt before it in its bucket, plus 1. */
  int yyk_chain;
  unsigned yyk_hash;
} yyk_attempt_t;

typedef struct {
  /* By rising cost. */
  yyk_list_t yyk_attempts;
  yyk_list_t yyk_buckets;
  /* The first attempt of the current cost, and the first that has not been shifted. */
  int yyk_level, yyk_cursor, yyk_cost;
  /* The best success, and the first attempt of those that have parsed most; or 0. */
  int yyk_best, yyk_runner_up;
  int yyk_is_narrow;
} yyk_search_t;

#define YYK_ATTEMPT(Search, Index) (YYK_ITEMS (yyk_attempt_t, (Search)->yyk_attempts) + (Index))
#define YYK_BUCKET(Search, Hash) \
  YYK_ITEMS (int, (Search)->yyk_buckets)[(Hash) & YYK_CAST (unsigned, (Search)->yyk_buckets.yyk_count - 1)]
#define YYK_IS_FRAME(Stack) (0 < (Stack) && (Stack) < YYK_ACCEPTED)

static void yyk_open_search (yyk_search_t *yyk_search)
{
  yyk_open_list (&yyk_search->yyk_attempts);
  yyk_open_list (&yyk_search->yyk_buckets);
  yyk_search->yyk_level = yyk_search->yyk_cursor = yyk_search->yyk_cost = 0;
  yyk_search->yyk_best = yyk_search->yyk_runner_up = yyk_search->yyk_is_narrow = 0;
}

static void yyk_close_search (yyk_search_t *yyk_search)
{
  yyk_close_list (&yyk_search->yyk_attempts);
  yyk_close_list (&yyk_search->yyk_buckets);
  yyk_open_search (yyk_search);
}

static int yyk_same (const yyk_trial_t *yyk_trial, int yyk_one, int yyk_other)
{
  while (yyk_one != yyk_other) {
    if (!YYK_IS_FRAME (yyk_one) || !YYK_IS_FRAME (yyk_other)
        || yyk_top_state (yyk_trial, yyk_one) != yyk_top_state (yyk_trial, yyk_other))
      return 0;
    yyk_one = yyk_popped (yyk_trial, yyk_one);
    yyk_other = yyk_popped (yyk_trial, yyk_other);
  }
  return 1;
}

/* Returns 0 if memory ran out. */
static int yyk_add_buckets (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial)
{
  int yyk_i, yyk_count = yyk_search->yyk_buckets.yyk_count ? 4 * yyk_search->yyk_buckets.yyk_count : 64;
  for (yyk_search->yyk_buckets.yyk_count = yyk_i = 0; yyk_i < yyk_count; ++yyk_i)
    if (!YYK_APPEND (yyk_trial, int, yyk_search->yyk_buckets, 0))
      return 0;
  for (yyk_i = 0; yyk_i < yyk_search->yyk_attempts.yyk_count; ++yyk_i) {
    yyk_attempt_t *yyk_attempt = YYK_ATTEMPT (yyk_search, yyk_i);
    yyk_attempt->yyk_chain = YYK_BUCKET (yyk_search, yyk_attempt->yyk_hash);
    YYK_BUCKET (yyk_search, yyk_attempt->yyk_hash) = yyk_i + 1;
  }
  return 1;
}

/* Takes an attempt with all but its depth, hash and chain. Returns 0 if one that costs no more has
   been here, or the stack is too high. */
static int yyk_add (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, yyk_attempt_t yyk_new)
{
  yyk_history_t *yyk_history = &yyk_new.yyk_history;
  int yyk_link, yyk_stack = yyk_new.yyk_stack, yyk_rest = yyk_stack, yyk_at = yyk_new.yyk_at;
  yyk_new.yyk_hash = YYK_CAST (unsigned, yyk_at * 8 + yyk_new.yyk_kept);
  for (yyk_new.yyk_depth = 0; YYK_IS_FRAME (yyk_rest); yyk_rest = yyk_popped (yyk_trial, yyk_rest), ++yyk_new.yyk_depth)
    yyk_new.yyk_hash = yyk_new.yyk_hash * 1021 + YYK_CAST (unsigned, yyk_top_state (yyk_trial, yyk_rest));
  yyk_new.yyk_hash = yyk_new.yyk_hash * 1021 + YYK_CAST (unsigned, yyk_rest);
  yyk_new.yyk_depth += yyk_stack == YYK_ACCEPTED ? -YYK_ACCEPTED : yyk_rest;
  if (yyk_trial->yyk_failed || yyk_new.yyk_depth > YYK_GROWTH
      || (yyk_search->yyk_attempts.yyk_count == yyk_search->yyk_buckets.yyk_count
          && !yyk_add_buckets (yyk_search, yyk_trial)))
    return 0;
  if (yyk_history->yyk_edit < 0 && yyk_new.yyk_depth > -YYK_GROWTH)
    yyk_history->yyk_heights += yyk_new.yyk_depth + YYK_GROWTH;
  for (yyk_link = yyk_new.yyk_chain = YYK_BUCKET (yyk_search, yyk_new.yyk_hash); yyk_link;) {
    yyk_attempt_t *yyk_old = YYK_ATTEMPT (yyk_search, yyk_link - 1);
    if (yyk_old->yyk_hash == yyk_new.yyk_hash && yyk_old->yyk_at == yyk_at && yyk_old->yyk_kept == yyk_new.yyk_kept
        && yyk_same (yyk_trial, yyk_old->yyk_stack, yyk_stack)) {
      int yyk_extra = yyk_history->yyk_changes - yyk_old->yyk_history.yyk_changes;
      if (yyk_link > yyk_search->yyk_level
          && (yyk_extra ? yyk_extra < 0 : yyk_history->yyk_heights < yyk_old->yyk_history.yyk_heights))
        yyk_old->yyk_history = *yyk_history;
      return 0;
    }
    yyk_link = yyk_old->yyk_chain;
  }
  if (!YYK_APPEND (yyk_trial, yyk_attempt_t, yyk_search->yyk_attempts, yyk_new))
    return 0;
  YYK_BUCKET (yyk_search, yyk_new.yyk_hash) = yyk_search->yyk_attempts.yyk_count;
  return 1;
}

static int yyk_add_child (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent, int yyk_edit,
                          int yyk_stack)
{
  yyk_attempt_t yyk_child = *YYK_ATTEMPT (yyk_search, yyk_parent);
  yyk_child.yyk_stack = yyk_stack;
  yyk_child.yyk_at += yyk_edit < 0;
  yyk_child.yyk_history.yyk_edit = yyk_edit;
  yyk_child.yyk_history.yyk_parent = yyk_parent;
  if (yyk_edit == YYK_KEEP) {
    yyk_child.yyk_kept += yyk_child.yyk_kept < YYK_KEPT_IN_A_ROW;
    ++yyk_child.yyk_history.yyk_all_kept;
  } else {
    yyk_child.yyk_kept = 0;
    yyk_child.yyk_history.yyk_last_change = yyk_edit;
    ++yyk_child.yyk_history.yyk_changes;
  }
  return yyk_add (yyk_search, yyk_trial, yyk_child);
}

/* Returns 0 if the token cannot follow. */
static int yyk_extend (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent, int yyk_edit, int yyk_token)
{
  int yyk_mark = yyk_trial->yyk_frames.yyk_count;
  int yyk_stack = yyk_advance (yyk_trial, YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_stack, yyk_token);
  if (yyk_stack == YYK_REJECTED || !yyk_add_child (yyk_search, yyk_trial, yyk_parent, yyk_edit, yyk_stack))
    yyk_trial->yyk_frames.yyk_count = yyk_mark;
  return yyk_stack != YYK_REJECTED;
}

static int yyk_succeeds (const yyk_attempt_t *yyk_attempt)
{
  return yyk_attempt->yyk_stack == YYK_ACCEPTED || yyk_attempt->yyk_kept == YYK_KEPT_IN_A_ROW
         || (yyk_attempt->yyk_kept > 0 && yyk_attempt->yyk_history.yyk_all_kept >= YYK_KEPT_IN_ALL);
}

static int yyk_is_ahead (const yyk_attempt_t *yyk_one, const yyk_attempt_t *yyk_other)
{
  if (yyk_one->yyk_at != yyk_other->yyk_at)
    return yyk_one->yyk_at > yyk_other->yyk_at;
  if (yyk_one->yyk_history.yyk_changes != yyk_other->yyk_history.yyk_changes)
    return yyk_one->yyk_history.yyk_changes < yyk_other->yyk_history.yyk_changes;
  return yyk_one->yyk_depth < yyk_other->yyk_depth;
}

/* Returns 0 if it needs another token. */
static int yyk_shift_level (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue)
{
  for (; yyk_search->yyk_cursor < yyk_search->yyk_attempts.yyk_count; ++yyk_search->yyk_cursor) {
    int yyk_cursor = yyk_search->yyk_cursor;
    yyk_attempt_t yyk_next = *YYK_ATTEMPT (yyk_search, yyk_cursor);
    if (yyk_succeeds (&yyk_next)
        && (!yyk_search->yyk_best || yyk_is_ahead (&yyk_next, YYK_ATTEMPT (yyk_search, yyk_search->yyk_best))))
      yyk_search->yyk_best = yyk_cursor;
    if (yyk_next.yyk_history.yyk_all_kept > YYK_ATTEMPT (yyk_search, yyk_search->yyk_runner_up)->yyk_history.yyk_all_kept)
      yyk_search->yyk_runner_up = yyk_cursor;
    /* It has no rival left. */
    if ((yyk_search->yyk_best && yyk_search->yyk_best + 1 == yyk_search->yyk_attempts.yyk_count)
        || YYK_IS_SPENT (yyk_trial))
      break;
    if (yyk_next.yyk_stack != YYK_ACCEPTED && yyk_next.yyk_at < YYK_WINDOW) {
      int yyk_token = yyk_peek (yyk_queue, yyk_next.yyk_at), yyk_again = yyk_next.yyk_history.yyk_last_change;
      if (yyk_token < 0)
        return 0;
      /* A token that is left out again and again, as `;` may be, costs only once. */
      if (!yyk_extend (yyk_search, yyk_trial, yyk_cursor, YYK_KEEP, yyk_token) && yyk_again >= 0
          && !yyk_search->yyk_best && yyk_search->yyk_cost == 1 && yyk_next.yyk_kept > 1)
        yyk_extend (yyk_search, yyk_trial, yyk_cursor, yyk_again, yyk_again);
    }
  }
  return 1;
}

static void yyk_insert_closers (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent)
{
  int yyk_i, yyk_state = yyk_end_phrases (yyk_trial, YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_stack);
  if (yyk_state < 0)
    return;
  for (yyk_i = yyk_closer_starts[yyk_state]; yyk_i < yyk_closer_starts[yyk_state + 1]; ++yyk_i)
    if (!YYK_IS_SPENT (yyk_trial) && yyk_closers[yyk_i] != YYK_END)
      yyk_extend (yyk_search, yyk_trial, yyk_parent, yyk_closers[yyk_i], yyk_closers[yyk_i]);
}

/* Makes the attempts of the next cost. Returns 0 if there are none, or too many. */
static int yyk_edit_level (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue)
{
  int yyk_i, yyk_parent = yyk_search->yyk_level;
  yyk_search->yyk_level = yyk_search->yyk_attempts.yyk_count;
  ++yyk_search->yyk_cost;
  for (; yyk_parent < yyk_search->yyk_level && !YYK_IS_SPENT (yyk_trial); ++yyk_parent) {
    yyk_attempt_t yyk_from = *YYK_ATTEMPT (yyk_search, yyk_parent);
    if (yyk_from.yyk_at < YYK_WINDOW && yyk_peek (yyk_queue, yyk_from.yyk_at) != YYK_END)
      yyk_add_child (yyk_search, yyk_trial, yyk_parent, YYK_DROP, yyk_from.yyk_stack);
    /* Inserting before the deletion comes to the same. */
    if (yyk_from.yyk_history.yyk_edit == YYK_DROP)
      continue;
    if (yyk_search->yyk_is_narrow)
      yyk_insert_closers (yyk_search, yyk_trial, yyk_parent);
    else
      for (yyk_i = 0; yyk_i < YYK_INSERTABLE_COUNT && !YYK_IS_SPENT (yyk_trial); ++yyk_i)
        yyk_extend (yyk_search, yyk_trial, yyk_parent, yyk_insertable[yyk_i], yyk_insertable[yyk_i]);
  }
  return yyk_search->yyk_level < yyk_search->yyk_attempts.yyk_count && !YYK_IS_SPENT (yyk_trial);
}

/* Whether the next token or the one after it is wrong without YYK_EDIT, and deserves a report. */
static int yyk_meets_another_error (const yyk_attempt_t *yyk_from, yyk_trial_t *yyk_trial,
                                    const yyk_queue_t *yyk_queue, int yyk_edit)
{
  int yyk_repeats = yyk_edit >= 0 && yyk_edit == yyk_from->yyk_history.yyk_last_change;
  int yyk_ahead, yyk_stack = yyk_from->yyk_stack;
  for (yyk_ahead = 0; yyk_ahead < 2 && yyk_from->yyk_at + yyk_ahead < YYK_WINDOW; ++yyk_ahead) {
    int yyk_token = yyk_peek (yyk_queue, yyk_from->yyk_at + yyk_ahead);
    if (yyk_from->yyk_kept == 0 || yyk_stack == YYK_ACCEPTED || yyk_token < 0)
      break;
    yyk_stack = yyk_advance (yyk_trial, yyk_stack, yyk_token);
    if (yyk_stack == YYK_REJECTED)
      return yyk_from->yyk_kept + yyk_ahead >= YYK_SEPARATING_TOKENS || (yyk_repeats && yyk_ahead == 0);
  }
  return 0;
}

/* Takes those of the best attempt's edits that come before its second error. */
static void yyk_collect_edits (const yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue,
                               yyk_list_t *yyk_edits)
{
  int yyk_index = yyk_search->yyk_best, yyk_spare = yyk_search->yyk_runner_up;
  if (!yyk_index && yyk_spare
      && YYK_ATTEMPT (yyk_search, yyk_spare)->yyk_history.yyk_all_kept >= YYK_KEPT_AT_LEAST (yyk_search))
    yyk_index = yyk_spare;
  while (yyk_index) {
    const yyk_history_t *yyk_history = &YYK_ATTEMPT (yyk_search, yyk_index)->yyk_history;
    const yyk_attempt_t *yyk_from = YYK_ATTEMPT (yyk_search, yyk_history->yyk_parent);
    int yyk_edit = yyk_history->yyk_edit;
    if (yyk_edit != YYK_KEEP && yyk_meets_another_error (yyk_from, yyk_trial, yyk_queue, yyk_edit))
      yyk_edits->yyk_count = 0;
    else if (yyk_edit != YYK_KEEP || yyk_edits->yyk_count)
      YYK_USE (YYK_APPEND (yyk_trial, int, *yyk_edits, yyk_edit));
    yyk_index = yyk_history->yyk_parent;
  }
}

/* Returns 0 if it needs another token, and must then be called again. Otherwise YYK_EDITS has the
   repair from last to first, or is empty. */
static int yyk_find_repair (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue,
                            yyk_list_t *yyk_edits)
{
  static const yyk_attempt_t yyk_unchanged_input = { 0, 0, 0, 0, { YYK_KEEP, 0, YYK_KEEP, 0, 0, 0 }, 0, 0 };
  do {
    int yyk_was_narrow = yyk_search->yyk_is_narrow;
    if (yyk_search->yyk_attempts.yyk_count == 0) {
      yyk_trial->yyk_steps = 0;
      yyk_trial->yyk_frames.yyk_count = 0;
      yyk_add (yyk_search, yyk_trial, yyk_unchanged_input);
    }
    do
      if (!yyk_shift_level (yyk_search, yyk_trial, yyk_queue))
        return 0;
    while (!yyk_search->yyk_best && yyk_edit_level (yyk_search, yyk_trial, yyk_queue));
    yyk_collect_edits (yyk_search, yyk_trial, yyk_queue, yyk_edits);
    yyk_close_search (yyk_search);
    yyk_search->yyk_is_narrow = !yyk_edits->yyk_count && !yyk_was_narrow;
  } while (yyk_search->yyk_is_narrow);
  return 1;
}
