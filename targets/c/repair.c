/* The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
   Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).

   Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
   one that gets furthest wins; of equals, that with the lowest stack, and then the first there.
   If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases. */

/* A repair must be followed by this many tokens that parse. */
#define YYK_PROOF 4
/* The search reads no more tokens than this. */
#define YYK_WINDOW 250
/* Nor does it raise the stack by more than this: comparing high stacks takes long. */
#define YYK_GROWTH 1000
#define YYK_IS_SPENT(Trial) ((Trial)->yyk_steps > YYK_BUDGET / 2 || (Trial)->yyk_failed)

typedef struct {
  int yyk_stack, yyk_depth;
  /* The index of the next token, and how many have parsed since the last edit. */
  int yyk_at, yyk_kept;
  /* What led here, and from which attempt. */
  int yyk_edit, yyk_parent;
  /* The attempt before it in its bucket, plus 1. */
  int yyk_chain;
  unsigned yyk_hash;
} yyk_attempt_t;

typedef struct {
  /* By rising cost. */
  yyk_list_t yyk_attempts;
  yyk_list_t yyk_buckets;
  /* The first attempt of the current cost, and the first that has not been shifted. */
  int yyk_level, yyk_cursor;
  /* The best success, or 0. */
  int yyk_best;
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
  yyk_search->yyk_level = yyk_search->yyk_cursor = yyk_search->yyk_best = yyk_search->yyk_is_narrow = 0;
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

/* Returns 0 if an attempt that costs no more has been here, or the stack is too high. */
static int yyk_add (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent, int yyk_edit,
                    int yyk_stack, int yyk_at)
{
  yyk_attempt_t yyk_new;
  int yyk_link, yyk_rest = yyk_stack;
  yyk_new.yyk_stack = yyk_stack;
  yyk_new.yyk_at = yyk_at;
  yyk_new.yyk_edit = yyk_edit;
  yyk_new.yyk_parent = yyk_parent;
  yyk_new.yyk_kept = yyk_edit == YYK_KEEP ? YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_kept : 0;
  yyk_new.yyk_kept += yyk_edit == YYK_KEEP && yyk_new.yyk_kept < YYK_PROOF;
  yyk_new.yyk_hash = YYK_CAST (unsigned, yyk_at * 8 + yyk_new.yyk_kept);
  for (yyk_new.yyk_depth = 0; YYK_IS_FRAME (yyk_rest); yyk_rest = yyk_popped (yyk_trial, yyk_rest), ++yyk_new.yyk_depth)
    yyk_new.yyk_hash = yyk_new.yyk_hash * 1021 + YYK_CAST (unsigned, yyk_top_state (yyk_trial, yyk_rest));
  yyk_new.yyk_hash = yyk_new.yyk_hash * 1021 + YYK_CAST (unsigned, yyk_rest);
  yyk_new.yyk_depth += yyk_stack == YYK_ACCEPTED ? -YYK_ACCEPTED : yyk_rest;
  if (yyk_trial->yyk_failed || yyk_new.yyk_depth > YYK_GROWTH
      || (yyk_search->yyk_attempts.yyk_count == yyk_search->yyk_buckets.yyk_count
          && !yyk_add_buckets (yyk_search, yyk_trial)))
    return 0;
  for (yyk_link = yyk_new.yyk_chain = YYK_BUCKET (yyk_search, yyk_new.yyk_hash); yyk_link;) {
    const yyk_attempt_t *yyk_old = YYK_ATTEMPT (yyk_search, yyk_link - 1);
    if (yyk_old->yyk_hash == yyk_new.yyk_hash && yyk_old->yyk_at == yyk_at && yyk_old->yyk_kept == yyk_new.yyk_kept
        && yyk_same (yyk_trial, yyk_old->yyk_stack, yyk_stack))
      return 0;
    yyk_link = yyk_old->yyk_chain;
  }
  if (!YYK_APPEND (yyk_trial, yyk_attempt_t, yyk_search->yyk_attempts, yyk_new))
    return 0;
  YYK_BUCKET (yyk_search, yyk_new.yyk_hash) = yyk_search->yyk_attempts.yyk_count;
  return 1;
}

static void yyk_extend (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent, int yyk_edit, int yyk_token)
{
  int yyk_mark = yyk_trial->yyk_frames.yyk_count;
  int yyk_at = YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_at + (yyk_edit == YYK_KEEP);
  int yyk_stack = yyk_advance (yyk_trial, YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_stack, yyk_token);
  if (yyk_stack == YYK_REJECTED || !yyk_add (yyk_search, yyk_trial, yyk_parent, yyk_edit, yyk_stack, yyk_at))
    yyk_trial->yyk_frames.yyk_count = yyk_mark;
}

/* Returns 0 if it needs another token. */
static int yyk_shift_level (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue)
{
  for (; yyk_search->yyk_cursor < yyk_search->yyk_attempts.yyk_count; ++yyk_search->yyk_cursor) {
    const yyk_attempt_t *yyk_next = YYK_ATTEMPT (yyk_search, yyk_search->yyk_cursor);
    const yyk_attempt_t *yyk_best = YYK_ATTEMPT (yyk_search, yyk_search->yyk_best);
    int yyk_is_better = !yyk_search->yyk_best || yyk_next->yyk_at > yyk_best->yyk_at
                      || (yyk_next->yyk_at == yyk_best->yyk_at && yyk_next->yyk_depth < yyk_best->yyk_depth);
    if (yyk_is_better && (yyk_next->yyk_kept == YYK_PROOF || yyk_next->yyk_stack == YYK_ACCEPTED))
      yyk_search->yyk_best = yyk_search->yyk_cursor;
    /* It has no rival left. */
    if ((yyk_search->yyk_best && yyk_search->yyk_best + 1 == yyk_search->yyk_attempts.yyk_count)
        || YYK_IS_SPENT (yyk_trial))
      break;
    if (yyk_next->yyk_stack != YYK_ACCEPTED && yyk_next->yyk_at < YYK_WINDOW) {
      int yyk_token = yyk_peek (yyk_queue, yyk_next->yyk_at);
      if (yyk_token < 0)
        return 0;
      yyk_extend (yyk_search, yyk_trial, yyk_search->yyk_cursor, YYK_KEEP, yyk_token);
    }
  }
  return 1;
}

/* Ends each phrase that can end here, and inserts the tokens that go on with the next. */
static void yyk_insert_closers (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, int yyk_parent)
{
  int yyk_i, yyk_state = 0, yyk_stack = YYK_ATTEMPT (yyk_search, yyk_parent)->yyk_stack;
  yyk_begin (yyk_trial);
  while (yyk_stack < YYK_ACCEPTED && yyk_completions[yyk_state = yyk_top_state (yyk_trial, yyk_stack)])
    yyk_stack = yyk_make (yyk_trial, yyk_stack, YYK_REDUCE + yyk_completions[yyk_state]);
  if (yyk_stack < YYK_ACCEPTED)
    for (yyk_i = yyk_closer_starts[yyk_state];
         yyk_i < yyk_closer_starts[yyk_state + 1] && !YYK_IS_SPENT (yyk_trial); ++yyk_i)
      yyk_extend (yyk_search, yyk_trial, yyk_parent, yyk_closers[yyk_i], yyk_closers[yyk_i]);
}

/* Makes the attempts of the next cost. Returns 0 if there are none, or too many. */
static int yyk_edit_level (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue)
{
  int yyk_i, yyk_parent, yyk_next = yyk_search->yyk_attempts.yyk_count;
  for (yyk_parent = yyk_search->yyk_level; yyk_parent < yyk_next && !YYK_IS_SPENT (yyk_trial); ++yyk_parent) {
    yyk_attempt_t yyk_from = *YYK_ATTEMPT (yyk_search, yyk_parent);
    if (yyk_from.yyk_at < YYK_WINDOW && yyk_peek (yyk_queue, yyk_from.yyk_at) != YYK_END)
      yyk_add (yyk_search, yyk_trial, yyk_parent, YYK_DROP, yyk_from.yyk_stack, yyk_from.yyk_at + 1);
    /* Inserting before the deletion comes to the same. */
    if (yyk_from.yyk_edit == YYK_DROP)
      continue;
    if (yyk_search->yyk_is_narrow)
      yyk_insert_closers (yyk_search, yyk_trial, yyk_parent);
    else
      for (yyk_i = 0; yyk_i < YYK_INSERTABLE_COUNT && !YYK_IS_SPENT (yyk_trial); ++yyk_i)
        yyk_extend (yyk_search, yyk_trial, yyk_parent, yyk_insertable[yyk_i], yyk_insertable[yyk_i]);
  }
  yyk_search->yyk_level = yyk_next;
  return yyk_next < yyk_search->yyk_attempts.yyk_count && !YYK_IS_SPENT (yyk_trial);
}

/* Returns 0 if it needs another token, and must then be called again. Otherwise YYK_EDITS has the
   repair from last to first, or is empty. */
static int yyk_find_repair (yyk_search_t *yyk_search, yyk_trial_t *yyk_trial, const yyk_queue_t *yyk_queue,
                            yyk_list_t *yyk_edits)
{
  do {
    int yyk_index, yyk_was_narrow = yyk_search->yyk_is_narrow;
    if (yyk_search->yyk_attempts.yyk_count == 0) {
      yyk_trial->yyk_steps = 0;
      yyk_trial->yyk_frames.yyk_count = 0;
      /* The first attempt has no edit. */
      yyk_add (yyk_search, yyk_trial, 0, YYK_END, 0, 0);
    }
    do
      if (!yyk_shift_level (yyk_search, yyk_trial, yyk_queue))
        return 0;
    while (!yyk_search->yyk_best && yyk_edit_level (yyk_search, yyk_trial, yyk_queue));
    for (yyk_index = yyk_search->yyk_best; yyk_index; yyk_index = YYK_ATTEMPT (yyk_search, yyk_index)->yyk_parent)
      if (YYK_ATTEMPT (yyk_search, yyk_index)->yyk_edit != YYK_KEEP || yyk_edits->yyk_count)
        YYK_USE (YYK_APPEND (yyk_trial, int, *yyk_edits, YYK_ATTEMPT (yyk_search, yyk_index)->yyk_edit));
    yyk_close_search (yyk_search);
    yyk_search->yyk_is_narrow = !yyk_edits->yyk_count && !yyk_was_narrow;
  } while (yyk_search->yyk_is_narrow);
  return 1;
}
