#include "recovery_trial.c"

#include "recovery_messages.c"
#if YYK_WITH_REPAIR

#include "repair.c"
#endif

/* The planner vets each lookahead before the parser acts on it, and says what to do about one that
   is wrong. */

/* After a fallback or `error`, this many tokens must be shifted before errors are reported again. */
#define YYK_QUIET_TOKENS 3
/* How many errors in a row may leave the input where it was and the stack no lower. */
#define YYK_MOST_IDLE_ERRORS 4

typedef enum {
  YYK_DO_TAKE,
  YYK_DO_READ,
  YYK_DO_REPORT,
  YYK_DO_DISCARD,
  YYK_DO_INSERT,
  YYK_DO_FALLBACK,
  YYK_DO_ERROR_RULES,
  YYK_DO_ABORT,
  /* The planner has only changed its phase. */
  YYK_DO_NOTHING
} yyk_step_t;

typedef enum {
  YYK_PARSING,
  /* The lookahead is a token that recovery made up. */
  YYK_INSERTED,
  YYK_SEARCHING,
  /* Looking for a token that can follow a fallback. */
  YYK_SKIPPING,
  /* `error` has been shifted, and no token since. */
  YYK_CAUGHT
} yyk_phase_t;

typedef struct {
  int yyk_stack, yyk_rule;
} yyk_fallback_t;

typedef struct {
  yyk_queue_t yyk_queue;
  /* Whether a token that comes now is new, rather than the lookahead put back. */
  int yyk_is_reading;
  yyk_phase_t yyk_phase;
  yyk_trial_t yyk_trial;
#if YYK_WITH_REPAIR
  yyk_search_t yyk_search;
#endif
  /* The edits still to be made, from last to first. */
  yyk_list_t yyk_edits;
  /* The depths at which panic mode can resume, innermost first. */
  yyk_list_t yyk_fallbacks;
  /* The same for the stack up to the end of each block, so that no error walks all of it. */
  yyk_list_t yyk_block_fallbacks;
  /* How many states have stayed on the stack since the previous step. A parser that leaves this at
     0 gets the same results, in a time that grows with the depth. */
  int yyk_unchanged;
  yyk_list_t yyk_message;
  int yyk_routine;
  /* What to insert, and what to fall back on. */
  int yyk_inserted;
  yyk_fallback_t yyk_chosen;
  /* Since the input last moved: the lowest depth at an error or 0, and the errors after that. */
  int yyk_floor, yyk_idle_errors;
} yyk_planner_t;

static void yyk_open_planner (yyk_planner_t *yyk_self)
{
  yyk_self->yyk_queue.yyk_first = yyk_self->yyk_queue.yyk_count = 0;
  yyk_self->yyk_is_reading = yyk_self->yyk_floor = yyk_self->yyk_idle_errors = yyk_self->yyk_inserted = 0;
  yyk_self->yyk_chosen.yyk_stack = yyk_self->yyk_chosen.yyk_rule = 0;
  yyk_self->yyk_routine = -1;
  yyk_self->yyk_unchanged = 0;
  yyk_self->yyk_phase = YYK_PARSING;
  yyk_open_trial (&yyk_self->yyk_trial);
#if YYK_WITH_REPAIR
  yyk_open_search (&yyk_self->yyk_search);
#endif
  yyk_open_list (&yyk_self->yyk_edits);
  yyk_open_list (&yyk_self->yyk_fallbacks);
  yyk_open_list (&yyk_self->yyk_block_fallbacks);
  yyk_open_list (&yyk_self->yyk_message);
}

static void yyk_close_planner (yyk_planner_t *yyk_self)
{
  yyk_close_trial (&yyk_self->yyk_trial);
#if YYK_WITH_REPAIR
  yyk_close_search (&yyk_self->yyk_search);
#endif
  yyk_close_list (&yyk_self->yyk_edits);
  yyk_close_list (&yyk_self->yyk_fallbacks);
  yyk_keep_lists (&yyk_self->yyk_block_fallbacks, 0);
  yyk_close_list (&yyk_self->yyk_block_fallbacks);
  yyk_close_list (&yyk_self->yyk_message);
}
#if YYK_WITH_ROUTINES

/* Looks in the state on top, then in each that ending the phrase under way leads to. */
static int yyk_find_routine (yyk_trial_t *yyk_trial, int yyk_token)
{
  int yyk_stack = 0;
  yyk_begin (yyk_trial, YYK_TO_FIND_ROUTINE (yyk_token));
  while (yyk_stack < YYK_ACCEPTED) {
    int yyk_i, yyk_state = yyk_top_state (yyk_trial, yyk_stack);
    if (yyk_shifts (yyk_state, yyk_token))
      break;
    /* `error` stands for any token. */
    for (yyk_i = yyk_entry_starts[yyk_state]; yyk_i < yyk_entry_starts[yyk_state + 1]; ++yyk_i)
      if (yyk_entry_tokens[yyk_i] == yyk_token || yyk_entry_tokens[yyk_i] == YYK_ERROR)
        return yyk_entry_routines[yyk_i];
    if (!yyk_completions[yyk_state])
      break;
    yyk_stack = yyk_make (yyk_trial, yyk_stack, YYK_REDUCE + yyk_completions[yyk_state]);
  }
  return -1;
}

static void yyk_plan_routine (yyk_planner_t *yyk_self, int yyk_token)
{
  yyk_trial_t *yyk_trial = &yyk_self->yyk_trial;
  int yyk_inserted = yyk_insertions[yyk_self->yyk_routine], yyk_deletes = yyk_deletions[yyk_self->yyk_routine];
  if ((yyk_inserted && !yyk_takes (yyk_trial, yyk_inserted)) || (yyk_deletes && yyk_token == YYK_END))
    return;
  if (yyk_deletes)
    YYK_USE (YYK_APPEND (yyk_trial, int, yyk_self->yyk_edits, YYK_DROP));
  if (yyk_inserted)
    YYK_USE (YYK_APPEND (yyk_trial, int, yyk_self->yyk_edits, yyk_inserted));
}
#endif

static yyk_step_t yyk_plan_discard (yyk_planner_t *yyk_self, int yyk_token)
{
  yyk_self->yyk_floor = 0;
  return yyk_token == YYK_END ? YYK_DO_ABORT : YYK_DO_DISCARD;
}

/* Fills YYK_FOUND for the stack up to YYK_DEPTH, which is within the first unknown block. Only the
   innermost frame of each state counts. */
static void yyk_find_fallbacks (yyk_planner_t *yyk_self, int yyk_depth, yyk_list_t *yyk_found)
{
  const yyk_list_t *yyk_blocks = &yyk_self->yyk_block_fallbacks;
  const yyk_list_t *yyk_outer = yyk_blocks->yyk_count ? YYK_ITEMS (yyk_list_t, *yyk_blocks) + yyk_blocks->yyk_count - 1 : YYK_NULL;
  const int *yyk_states = yyk_self->yyk_trial.yyk_top + (1 - yyk_self->yyk_trial.yyk_depth);
  int yyk_i, yyk_j, yyk_unknown = yyk_depth - yyk_blocks->yyk_count * YYK_BLOCK;
  yyk_found->yyk_count = 0;
  for (yyk_i = 0; yyk_i < yyk_unknown + (yyk_outer ? yyk_outer->yyk_count : 0); ++yyk_i) {
    int yyk_at = yyk_i < yyk_unknown ? yyk_depth - yyk_i : YYK_ITEMS (int, *yyk_outer)[yyk_i - yyk_unknown];
    int yyk_state = yyk_states[yyk_at - 1];
    int yyk_counts = yyk_fallback_starts[yyk_state] < yyk_fallback_starts[yyk_state + 1];
    for (yyk_j = 0; yyk_counts && yyk_j < yyk_found->yyk_count; ++yyk_j)
      yyk_counts = yyk_states[YYK_ITEMS (int, *yyk_found)[yyk_j] - 1] != yyk_state;
    if (yyk_counts)
      YYK_USE (YYK_APPEND (&yyk_self->yyk_trial, int, *yyk_found, yyk_at));
  }
}

static void yyk_begin_skipping (yyk_planner_t *yyk_self, int yyk_depth)
{
  yyk_self->yyk_phase = YYK_SKIPPING;
  if (!YYK_FALLBACK_RULES_COUNT)
    return;
  while (yyk_self->yyk_block_fallbacks.yyk_count < yyk_depth / YYK_BLOCK) {
    yyk_list_t yyk_found;
    yyk_open_list (&yyk_found);
    yyk_find_fallbacks (yyk_self, (yyk_self->yyk_block_fallbacks.yyk_count + 1) * YYK_BLOCK, &yyk_found);
    if (!YYK_APPEND (&yyk_self->yyk_trial, yyk_list_t, yyk_self->yyk_block_fallbacks, yyk_found)) {
      yyk_close_list (&yyk_found);
      return;
    }
  }
  yyk_find_fallbacks (yyk_self, yyk_depth, &yyk_self->yyk_fallbacks);
}

static yyk_step_t yyk_skip (yyk_planner_t *yyk_self, int yyk_token)
{
  yyk_trial_t *yyk_trial = &yyk_self->yyk_trial;
  yyk_fallback_t *yyk_chosen = &yyk_self->yyk_chosen;
  int yyk_i, yyk_j;
  for (yyk_i = 0; YYK_FALLBACK_RULES_COUNT && yyk_i < yyk_self->yyk_fallbacks.yyk_count; ++yyk_i) {
    int yyk_stack, yyk_state;
    yyk_chosen->yyk_stack = YYK_ITEMS (int, yyk_self->yyk_fallbacks)[yyk_i] - yyk_trial->yyk_depth;
    yyk_state = yyk_trial->yyk_top[yyk_chosen->yyk_stack];
    for (yyk_j = yyk_fallback_starts[yyk_state]; yyk_j < yyk_fallback_starts[yyk_state + 1]; ++yyk_j) {
      yyk_chosen->yyk_rule = yyk_fallback_rules[yyk_j];
      yyk_trial->yyk_frames.yyk_count = 0;
      yyk_begin (yyk_trial, YYK_TO_WAIT);
      yyk_stack = yyk_make (yyk_trial, yyk_chosen->yyk_stack, YYK_REDUCE + yyk_chosen->yyk_rule);
      if (yyk_advance (yyk_trial, yyk_stack, yyk_token) != YYK_REJECTED) {
        yyk_self->yyk_phase = YYK_PARSING;
        return YYK_DO_FALLBACK;
      }
    }
  }
  if (yyk_self->yyk_fallbacks.yyk_count && yyk_token != YYK_END)
    return yyk_plan_discard (yyk_self, yyk_token);
  yyk_self->yyk_phase = YYK_CAUGHT;
  return YYK_DO_ERROR_RULES;
}

#if YYK_WITH_REPAIR
/* A lexer's error gets no report here, so it may only be dropped or replaced. Whatever else needs an
   edit is then an error of its own. */
static void yyk_edit_one_token (yyk_list_t *yyk_edits)
{
  int *yyk_items = YYK_ITEMS (int, *yyk_edits), yyk_first = yyk_items[yyk_edits->yyk_count - 1];
  int yyk_replaces = yyk_first >= 0 && yyk_edits->yyk_count > 1 && yyk_items[yyk_edits->yyk_count - 2] == YYK_DROP;
  yyk_items[0] = YYK_DROP;
  if (yyk_replaces)
    yyk_items[1] = yyk_first;
  yyk_edits->yyk_count = 1 + yyk_replaces;
}

#endif
static yyk_step_t yyk_conclude (yyk_planner_t *yyk_self, int yyk_depth, int yyk_token)
{
  yyk_trial_t *yyk_trial = &yyk_self->yyk_trial;
  yyk_list_t *yyk_message = &yyk_self->yyk_message;
#if YYK_WITH_REPAIR
  if (!yyk_self->yyk_edits.yyk_count) {
    if (!yyk_find_repair (&yyk_self->yyk_search, yyk_trial, &yyk_self->yyk_queue, &yyk_self->yyk_edits))
      return YYK_DO_READ;
    if (yyk_token == YYK_ERROR && yyk_self->yyk_edits.yyk_count)
      yyk_edit_one_token (&yyk_self->yyk_edits);
  }
#endif
  yyk_message->yyk_count = 0;
  if (yyk_self->yyk_routine >= 0)
    yyk_say (yyk_trial, yyk_message, yyk_messages[yyk_self->yyk_routine]);
#if YYK_WITH_REPAIR
  else if (yyk_self->yyk_edits.yyk_count && yyk_self->yyk_edits.yyk_count <= YYK_MOST_NAMED)
    yyk_say_edits (yyk_trial, yyk_message, &yyk_self->yyk_edits, &yyk_self->yyk_queue);
#endif
  else
    yyk_say_expected (yyk_trial, yyk_message, yyk_token);
  YYK_USE (YYK_APPEND (yyk_trial, char, *yyk_message, '\0'));
  yyk_self->yyk_phase = YYK_PARSING;
  if (!yyk_self->yyk_edits.yyk_count)
    yyk_begin_skipping (yyk_self, yyk_depth);
  return yyk_token == YYK_ERROR ? YYK_DO_NOTHING : YYK_DO_REPORT;
}

static yyk_step_t yyk_meet_error (yyk_planner_t *yyk_self, int yyk_depth, int yyk_token, int yyk_quiet)
{
  yyk_self->yyk_edits.yyk_count = 0;
  if (!yyk_self->yyk_floor || yyk_depth < yyk_self->yyk_floor) {
    yyk_self->yyk_floor = yyk_depth;
    yyk_self->yyk_idle_errors = 0;
  } else if (yyk_self->yyk_idle_errors < YYK_MOST_IDLE_ERRORS)
    ++yyk_self->yyk_idle_errors;
  if (yyk_quiet == YYK_QUIET_TOKENS || yyk_self->yyk_phase == YYK_CAUGHT
      || (yyk_self->yyk_idle_errors == YYK_MOST_IDLE_ERRORS && yyk_token == YYK_END))
    return yyk_plan_discard (yyk_self, yyk_token);
  if (yyk_quiet) {
    yyk_begin_skipping (yyk_self, yyk_depth);
    return YYK_DO_NOTHING;
  }
#if YYK_WITH_ROUTINES
  yyk_self->yyk_routine =
      yyk_self->yyk_idle_errors < YYK_MOST_IDLE_ERRORS ? yyk_find_routine (&yyk_self->yyk_trial, yyk_token) : -1;
  if (yyk_self->yyk_routine >= 0)
    yyk_plan_routine (yyk_self, yyk_token);
#endif
  yyk_self->yyk_phase = YYK_SEARCHING;
  return YYK_DO_NOTHING;
}

/* The parser's stack has YYK_DEPTH states. YYK_QUIET counts down as tokens are shifted. */
static yyk_step_t yyk_plan (yyk_planner_t *yyk_self, const int *yyk_top, int yyk_depth, int yyk_quiet)
{
  int yyk_token = yyk_peek (&yyk_self->yyk_queue, 0);
  int yyk_blocks = (yyk_self->yyk_unchanged < yyk_depth ? yyk_self->yyk_unchanged : yyk_depth) / YYK_BLOCK;
  yyk_save_shortcuts (&yyk_self->yyk_trial);
  yyk_keep_lists (&yyk_self->yyk_trial.yyk_shortcuts, yyk_blocks);
  yyk_keep_lists (&yyk_self->yyk_block_fallbacks, yyk_blocks);
  if (yyk_token < 0)
    return YYK_DO_READ;
  yyk_self->yyk_trial.yyk_top = yyk_top;
  yyk_self->yyk_trial.yyk_depth = yyk_depth;
  if (yyk_self->yyk_phase == YYK_SEARCHING)
    return yyk_conclude (yyk_self, yyk_depth, yyk_token);
  if (yyk_self->yyk_phase == YYK_SKIPPING)
    return yyk_skip (yyk_self, yyk_token);
  if (yyk_self->yyk_phase == YYK_PARSING && yyk_self->yyk_edits.yyk_count) {
    yyk_self->yyk_inserted = YYK_ITEMS (int, yyk_self->yyk_edits)[--yyk_self->yyk_edits.yyk_count];
    if (yyk_self->yyk_inserted == YYK_DROP)
      return yyk_plan_discard (yyk_self, yyk_token);
    if (yyk_self->yyk_inserted != YYK_KEEP) {
      yyk_self->yyk_phase = YYK_INSERTED;
      return YYK_DO_INSERT;
    }
  }
  if (!yyk_shifts (*yyk_top, yyk_token) && !yyk_takes (&yyk_self->yyk_trial, yyk_token))
    return yyk_meet_error (yyk_self, yyk_depth, yyk_token, yyk_quiet);
  if (yyk_self->yyk_phase != YYK_INSERTED && yyk_token != YYK_END)
    yyk_self->yyk_floor = 0;
  yyk_self->yyk_phase = YYK_PARSING;
  return YYK_DO_TAKE;
}
