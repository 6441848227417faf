#include "recovery_trial.c"
#if YYK_WITH_REPAIR

#include "repair.c"
#endif

/* The planner vets each lookahead before the parser acts on it, and says what to do about one that
   is wrong. */

/* After a fallback or `error`, this many tokens must be shifted before errors are reported again. */
#define YYK_QUIET_TOKENS 3
/* How many errors in a row may leave the input where it was and the stack no lower. */
#define YYK_PATIENCE 4
/* A message lists no more expected tokens than this, and describes no longer a repair. */
#define YYK_MOST_NAMED 12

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
  /* What panic mode can resume with, innermost first. */
  yyk_list_t yyk_fallbacks;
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
  yyk_self->yyk_phase = YYK_PARSING;
  yyk_open_trial (&yyk_self->yyk_trial);
#if YYK_WITH_REPAIR
  yyk_open_search (&yyk_self->yyk_search);
#endif
  yyk_open_list (&yyk_self->yyk_edits);
  yyk_open_list (&yyk_self->yyk_fallbacks);
  yyk_open_list (&yyk_self->yyk_message);
}

static void yyk_close_planner (yyk_planner_t *yyk_self)
{
  yyk_close_list (&yyk_self->yyk_trial.yyk_frames);
#if YYK_WITH_REPAIR
  yyk_close_search (&yyk_self->yyk_search);
#endif
  yyk_close_list (&yyk_self->yyk_edits);
  yyk_close_list (&yyk_self->yyk_fallbacks);
  yyk_close_list (&yyk_self->yyk_message);
}

static void yyk_say (yyk_planner_t *yyk_self, const char *yyk_text)
{
  for (; *yyk_text; ++yyk_text)
    YYK_USE (YYK_APPEND (&yyk_self->yyk_trial, char, yyk_self->yyk_message, *yyk_text));
}

static void yyk_say_expected (yyk_planner_t *yyk_self, int yyk_found)
{
  int yyk_i, yyk_count = 0, yyk_expected[YYK_MOST_NAMED + 1];
  yyk_say (yyk_self, "unexpected ");
  yyk_say (yyk_self, yyk_names[yyk_found]);
  for (yyk_i = 0; yyk_i < YYK_LISTED_COUNT && yyk_count <= YYK_MOST_NAMED; ++yyk_i)
    if (yyk_takes (&yyk_self->yyk_trial, yyk_listed[yyk_i]))
      yyk_expected[yyk_count++] = yyk_listed[yyk_i];
  for (yyk_i = 0; yyk_i < yyk_count && yyk_count <= YYK_MOST_NAMED; ++yyk_i) {
    yyk_say (yyk_self, yyk_i == 0 ? "; expected " : yyk_i + 1 == yyk_count ? " or " : ", ");
    yyk_say (yyk_self, yyk_names[yyk_expected[yyk_i]]);
  }
}
#if YYK_WITH_REPAIR

static void yyk_say_edits (yyk_planner_t *yyk_self)
{
  const int *yyk_edits = YYK_ITEMS (int, yyk_self->yyk_edits);
  int yyk_i, yyk_at = 0, yyk_previous = YYK_KEEP;
  for (yyk_i = yyk_self->yyk_edits.yyk_count - 1; yyk_i >= 0; yyk_previous = yyk_edits[yyk_i], --yyk_i) {
    int yyk_edit = yyk_edits[yyk_i], yyk_end = yyk_i;
    if (yyk_edit != YYK_KEEP) {
      if (yyk_previous != YYK_KEEP)
        yyk_say (yyk_self, yyk_edit == YYK_DROP && yyk_previous != YYK_DROP ? " instead of " : " ");
      else {
        /* Within a run, the insertions come first. */
        while (yyk_end > 0 && yyk_edits[yyk_end] >= 0)
          --yyk_end;
        yyk_say (yyk_self, yyk_self->yyk_message.yyk_count ? "; then " : "");
        yyk_say (yyk_self, yyk_edit == YYK_DROP ? "unexpected "
                           : yyk_edits[yyk_end] == YYK_DROP ? "expected " : "missing ");
      }
      yyk_say (yyk_self, yyk_names[yyk_edit == YYK_DROP ? yyk_peek (&yyk_self->yyk_queue, yyk_at) : yyk_edit]);
    }
    yyk_at += yyk_edit < 0;
  }
}
#endif
#if YYK_WITH_ROUTINES

/* Looks in the state on top, then in each that ending the phrase under way leads to. */
static int yyk_find_routine (yyk_trial_t *yyk_trial, int yyk_token)
{
  int yyk_stack = 0;
  yyk_begin (yyk_trial);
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

static void yyk_begin_skipping (yyk_planner_t *yyk_self, int yyk_depth)
{
  yyk_fallback_t yyk_new;
  yyk_self->yyk_phase = YYK_SKIPPING;
  yyk_self->yyk_fallbacks.yyk_count = 0;
  for (yyk_new.yyk_stack = 0; YYK_FALLBACK_RULES_COUNT && yyk_new.yyk_stack > -yyk_depth; --yyk_new.yyk_stack) {
    const int *yyk_top = yyk_self->yyk_trial.yyk_top;
    int yyk_i, yyk_first = yyk_fallback_starts[yyk_top[yyk_new.yyk_stack]];
    int yyk_last = yyk_fallback_starts[yyk_top[yyk_new.yyk_stack] + 1];
    /* Only the innermost frame of each state, so that a deep stack makes skipping no slower. */
    for (yyk_i = 0; yyk_first < yyk_last && yyk_i < yyk_self->yyk_fallbacks.yyk_count; ++yyk_i)
      if (yyk_top[YYK_ITEMS (yyk_fallback_t, yyk_self->yyk_fallbacks)[yyk_i].yyk_stack] == yyk_top[yyk_new.yyk_stack])
        yyk_last = yyk_first;
    for (yyk_i = yyk_first; yyk_i < yyk_last; ++yyk_i) {
      yyk_new.yyk_rule = yyk_fallback_rules[yyk_i];
      YYK_USE (YYK_APPEND (&yyk_self->yyk_trial, yyk_fallback_t, yyk_self->yyk_fallbacks, yyk_new));
    }
  }
}

static yyk_step_t yyk_skip (yyk_planner_t *yyk_self, int yyk_token)
{
  yyk_trial_t *yyk_trial = &yyk_self->yyk_trial;
  int yyk_i;
  for (yyk_i = 0; yyk_i < yyk_self->yyk_fallbacks.yyk_count; ++yyk_i) {
    int yyk_stack;
    yyk_self->yyk_chosen = YYK_ITEMS (yyk_fallback_t, yyk_self->yyk_fallbacks)[yyk_i];
    yyk_trial->yyk_frames.yyk_count = 0;
    yyk_begin (yyk_trial);
    yyk_stack = yyk_make (yyk_trial, yyk_self->yyk_chosen.yyk_stack, YYK_REDUCE + yyk_self->yyk_chosen.yyk_rule);
    if (yyk_advance (yyk_trial, yyk_stack, yyk_token) != YYK_REJECTED) {
      yyk_self->yyk_phase = YYK_PARSING;
      return YYK_DO_FALLBACK;
    }
  }
  if (yyk_self->yyk_fallbacks.yyk_count && yyk_token != YYK_END)
    return yyk_plan_discard (yyk_self, yyk_token);
  yyk_self->yyk_phase = YYK_CAUGHT;
  return YYK_DO_ERROR_RULES;
}

static yyk_step_t yyk_conclude (yyk_planner_t *yyk_self, int yyk_depth, int yyk_token)
{
#if YYK_WITH_REPAIR
  if (!yyk_self->yyk_edits.yyk_count
      && !yyk_find_repair (&yyk_self->yyk_search, &yyk_self->yyk_trial, &yyk_self->yyk_queue, &yyk_self->yyk_edits))
    return YYK_DO_READ;
#endif
  yyk_self->yyk_message.yyk_count = 0;
  if (yyk_self->yyk_routine >= 0)
    yyk_say (yyk_self, yyk_messages[yyk_self->yyk_routine]);
#if YYK_WITH_REPAIR
  else if (yyk_self->yyk_edits.yyk_count && yyk_self->yyk_edits.yyk_count <= YYK_MOST_NAMED)
    yyk_say_edits (yyk_self);
#endif
  else
    yyk_say_expected (yyk_self, yyk_token);
  YYK_USE (YYK_APPEND (&yyk_self->yyk_trial, char, yyk_self->yyk_message, '\0'));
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
  } else if (yyk_self->yyk_idle_errors < YYK_PATIENCE)
    ++yyk_self->yyk_idle_errors;
  if (yyk_quiet == YYK_QUIET_TOKENS || yyk_self->yyk_phase == YYK_CAUGHT
      || (yyk_self->yyk_idle_errors == YYK_PATIENCE && yyk_token == YYK_END))
    return yyk_plan_discard (yyk_self, yyk_token);
  if (yyk_quiet) {
    yyk_begin_skipping (yyk_self, yyk_depth);
    return YYK_DO_NOTHING;
  }
#if YYK_WITH_ROUTINES
  yyk_self->yyk_routine =
      yyk_self->yyk_idle_errors < YYK_PATIENCE ? yyk_find_routine (&yyk_self->yyk_trial, yyk_token) : -1;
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
  if (yyk_token < 0)
    return YYK_DO_READ;
  yyk_self->yyk_trial.yyk_top = yyk_top;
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
