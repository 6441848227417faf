/* Trial parses, which run no action and leave the parser's stack as it is. */

YYK_SLOT_RECOVERY_TABLES

typedef struct {
  void *yyk_items;
  int yyk_count, yyk_capacity;
} yyk_list_t;

#define YYK_ITEMS(Type, List) YYK_CAST (Type *, (List).yyk_items)

static void yyk_open_list (yyk_list_t *yyk_list)
{
  yyk_list->yyk_items = YYK_NULL;
  yyk_list->yyk_count = yyk_list->yyk_capacity = 0;
}

static void yyk_close_list (yyk_list_t *yyk_list)
{
  if (yyk_list->yyk_items) {
    YYFREE (yyk_list->yyk_items);
  }
  yyk_open_list (yyk_list);
}

/* Returns 0 if memory ran out. */
static int yyk_enlarge (yyk_list_t *yyk_list, yyk_size_t yyk_size)
{
  int yyk_capacity = yyk_list->yyk_capacity ? 2 * yyk_list->yyk_capacity : 64;
  yyk_size_t yyk_i, yyk_bytes = YYK_CAST (yyk_size_t, yyk_list->yyk_count) * yyk_size;
  char *yyk_larger = YYK_NULL;
  if (yyk_capacity < 0x10000000L && YYK_CAST (yyk_size_t, yyk_capacity) < YYK_CAST (yyk_size_t, -1) / yyk_size)
    yyk_larger = YYK_CAST (char *, YYMALLOC (YYK_CAST (yyk_size_t, yyk_capacity) * yyk_size));
  if (!yyk_larger)
    return 0;
  for (yyk_i = 0; yyk_i < yyk_bytes; ++yyk_i)
    yyk_larger[yyk_i] = YYK_ITEMS (char, *yyk_list)[yyk_i];
  if (yyk_list->yyk_items) {
    YYFREE (yyk_list->yyk_items);
  }
  yyk_list->yyk_items = yyk_larger;
  yyk_list->yyk_capacity = yyk_capacity;
  return 1;
}

/* Yields 0, and marks the trial as failed, if memory ran out. */
#define YYK_APPEND(Trial, Type, List, Item) \
  ((List).yyk_count < (List).yyk_capacity || yyk_enlarge (&(List), sizeof (Type)) \
       ? (YYK_ITEMS (Type, List)[(List).yyk_count++] = (Item), 1) \
       : ((Trial)->yyk_failed = 1, 0))

/* Shortens a list of lists. */
static void yyk_keep_lists (yyk_list_t *yyk_lists, int yyk_count)
{
  while (yyk_lists->yyk_count > yyk_count)
    yyk_close_list (YYK_ITEMS (yyk_list_t, *yyk_lists) + --yyk_lists->yyk_count);
}

/* A stack is named by its top: 0 is the parser's own, -1 the one below that, and from 1 on come
   the frames that trials have pushed. */
#define YYK_ACCEPTED 0x7ffffffe
#define YYK_REJECTED 0x7fffffff

/* A cyclic grammar can reduce for ever. A trial that makes this many reductions, and gets no lower
   in the stack, has failed. */
#define YYK_MOST_IDLE (YYK_RULE_COUNT + 65536)

/* One token can unwind a whole deep stack. After this many reductions in a row, further ones cost
   no step and may be skipped by a shortcut. */
#define YYK_COUNTED_REDUCTIONS 64
/* What is remembered of the parser's stack is kept, and forgotten, in blocks of this many states. */
#define YYK_BLOCK 64

/* What a series of reductions is for: to reach a state that needs a lookahead, to end every phrase
   that can end, or to end phrases until a state has a routine for a token. Any other goal is the
   kind of a token to shift. Together with the stack, the goal decides each reduction. */
#define YYK_TO_WAIT (-1)
#define YYK_TO_CLOSE (-2)
#define YYK_TO_FIND_ROUTINE(Token) (-3 - (Token))

typedef struct {
  int yyk_state, yyk_below;
} yyk_frame_t;

/* A goto that is about to be taken: the index of the state that a reduction has uncovered, counted
   from the bottom, and the nonterminal. */
typedef struct {
  int yyk_index, yyk_symbol;
} yyk_goto_t;

/* Reductions for a goal lead from one goto to another, far below. */
typedef struct {
  int yyk_goal;
  yyk_goto_t yyk_from, yyk_to;
} yyk_shortcut_t;

typedef struct {
  const int *yyk_top;
  /* How many states the parser's stack has. If it is 0, no shortcuts are kept. */
  int yyk_depth;
  yyk_list_t yyk_frames;
  /* A list for each block in which some start. */
  yyk_list_t yyk_shortcuts;
  /* One for each token tried and each reduction that counts. */
  unsigned long yyk_steps;
  /* Of the current series: its goal, its reductions that counted, the lowest stack after those, the
     reductions since that, and the gotos by which it has entered each lower block. */
  int yyk_goal, yyk_reductions, yyk_lowest, yyk_idle;
  yyk_list_t yyk_passed;
  int yyk_failed;
} yyk_trial_t;

static void yyk_open_trial (yyk_trial_t *yyk_trial)
{
  yyk_open_list (&yyk_trial->yyk_frames);
  yyk_open_list (&yyk_trial->yyk_shortcuts);
  yyk_open_list (&yyk_trial->yyk_passed);
  yyk_trial->yyk_steps = 0;
  yyk_trial->yyk_depth = yyk_trial->yyk_goal = yyk_trial->yyk_failed = 0;
}

static void yyk_close_trial (yyk_trial_t *yyk_trial)
{
  yyk_close_list (&yyk_trial->yyk_frames);
  yyk_keep_lists (&yyk_trial->yyk_shortcuts, 0);
  yyk_close_list (&yyk_trial->yyk_shortcuts);
  yyk_close_list (&yyk_trial->yyk_passed);
}

static void yyk_save_shortcuts (yyk_trial_t *yyk_trial)
{
  yyk_shortcut_t yyk_new;
  yyk_list_t yyk_empty;
  if (!yyk_trial->yyk_passed.yyk_count)
    return;
  yyk_open_list (&yyk_empty);
  yyk_new.yyk_goal = yyk_trial->yyk_goal;
  yyk_new.yyk_to = YYK_ITEMS (yyk_goto_t, yyk_trial->yyk_passed)[--yyk_trial->yyk_passed.yyk_count];
  while (yyk_trial->yyk_passed.yyk_count) {
    int yyk_block;
    yyk_new.yyk_from = YYK_ITEMS (yyk_goto_t, yyk_trial->yyk_passed)[--yyk_trial->yyk_passed.yyk_count];
    yyk_block = yyk_new.yyk_from.yyk_index / YYK_BLOCK;
    while (yyk_trial->yyk_shortcuts.yyk_count <= yyk_block)
      if (!YYK_APPEND (yyk_trial, yyk_list_t, yyk_trial->yyk_shortcuts, yyk_empty))
        return;
    YYK_USE (YYK_APPEND (yyk_trial, yyk_shortcut_t, YYK_ITEMS (yyk_list_t, yyk_trial->yyk_shortcuts)[yyk_block], yyk_new));
  }
}

/* Moves on to the lowest goto that this one is known to lead to. */
static void yyk_follow_shortcuts (yyk_trial_t *yyk_trial, yyk_goto_t *yyk_here)
{
  int yyk_i = 0;
  while (yyk_here->yyk_index / YYK_BLOCK < yyk_trial->yyk_shortcuts.yyk_count) {
    const yyk_list_t *yyk_block = YYK_ITEMS (yyk_list_t, yyk_trial->yyk_shortcuts) + yyk_here->yyk_index / YYK_BLOCK;
    const yyk_shortcut_t *yyk_known;
    if (yyk_i == yyk_block->yyk_count)
      break;
    yyk_known = YYK_ITEMS (yyk_shortcut_t, *yyk_block) + yyk_i++;
    if (yyk_known->yyk_goal == yyk_trial->yyk_goal && yyk_known->yyk_from.yyk_index == yyk_here->yyk_index
        && yyk_known->yyk_from.yyk_symbol == yyk_here->yyk_symbol) {
      *yyk_here = yyk_known->yyk_to;
      yyk_i = 0;
    }
  }
  YYK_USE (YYK_APPEND (yyk_trial, yyk_goto_t, yyk_trial->yyk_passed, *yyk_here));
}

static int yyk_top_state (const yyk_trial_t *yyk_trial, int yyk_stack)
{
  return yyk_stack > 0 ? YYK_ITEMS (yyk_frame_t, yyk_trial->yyk_frames)[yyk_stack - 1].yyk_state
                       : yyk_trial->yyk_top[yyk_stack];
}

static int yyk_popped (const yyk_trial_t *yyk_trial, int yyk_stack)
{
  return yyk_stack > 0 ? YYK_ITEMS (yyk_frame_t, yyk_trial->yyk_frames)[yyk_stack - 1].yyk_below : yyk_stack - 1;
}

/* A stack that equals part of the parser's own always has that part's name. */
static int yyk_push_frame (yyk_trial_t *yyk_trial, int yyk_below, int yyk_state)
{
  yyk_frame_t yyk_frame;
  if (yyk_below < 0 && yyk_trial->yyk_top[yyk_below + 1] == yyk_state)
    return yyk_below + 1;
  yyk_frame.yyk_state = yyk_state;
  yyk_frame.yyk_below = yyk_below;
  return YYK_APPEND (yyk_trial, yyk_frame_t, yyk_trial->yyk_frames, yyk_frame)
             ? yyk_trial->yyk_frames.yyk_count
             : YYK_REJECTED;
}

/* Starts a series of calls to yyk_make. */
static void yyk_begin (yyk_trial_t *yyk_trial, int yyk_goal)
{
  yyk_save_shortcuts (yyk_trial);
  yyk_trial->yyk_goal = yyk_goal;
  yyk_trial->yyk_lowest = YYK_REJECTED;
  yyk_trial->yyk_reductions = yyk_trial->yyk_idle = 0;
}

/* Returns the stack with which a long series goes on, and updates the nonterminal of its goto. */
static int yyk_skip_from (yyk_trial_t *yyk_trial, int yyk_stack, int *yyk_symbol)
{
  int yyk_highest = yyk_trial->yyk_depth - 1, yyk_lowest = yyk_trial->yyk_lowest;
  yyk_trial->yyk_idle = yyk_stack < yyk_lowest ? 0 : yyk_trial->yyk_idle + 1;
  if (yyk_trial->yyk_idle > YYK_COUNTED_REDUCTIONS) {
    /* These count again. No shortcut skips them, so shortcuts never change a result. */
    yyk_trial->yyk_passed.yyk_count = 0;
    ++yyk_trial->yyk_steps;
  } else if (yyk_stack <= 0 && yyk_highest > 0
             && (yyk_lowest > 0 || (yyk_highest + yyk_stack) / YYK_BLOCK < (yyk_highest + yyk_lowest) / YYK_BLOCK)) {
    yyk_goto_t yyk_here;
    yyk_here.yyk_index = yyk_highest + yyk_stack;
    yyk_here.yyk_symbol = *yyk_symbol;
    yyk_follow_shortcuts (yyk_trial, &yyk_here);
    yyk_stack = yyk_here.yyk_index - yyk_highest;
    *yyk_symbol = yyk_here.yyk_symbol;
  }
  if (yyk_stack < yyk_lowest)
    yyk_trial->yyk_lowest = yyk_stack;
  return yyk_stack;
}

/* Makes a move, and then every reduction that needs no lookahead. */
static int yyk_make (yyk_trial_t *yyk_trial, int yyk_stack, int yyk_move)
{
  for (;;) {
    int yyk_rule, yyk_count, yyk_symbol;
    if (yyk_move < YYK_FUSED) {
      yyk_stack = yyk_push_frame (yyk_trial, yyk_stack, yyk_move);
      if (!yyk_immediate[yyk_move] || yyk_stack == YYK_REJECTED)
        return yyk_stack;
      yyk_move = YYK_REDUCE + yyk_immediate[yyk_move];
    }
    yyk_rule = yyk_move - (yyk_move < YYK_REDUCE ? YYK_FUSED : YYK_REDUCE);
    yyk_symbol = yyk_left_sides[yyk_rule];
    if (yyk_symbol == 0)
      return YYK_ACCEPTED;
    for (yyk_count = yyk_lengths[yyk_rule] - (yyk_move < YYK_REDUCE); yyk_count > 0; --yyk_count)
      yyk_stack = yyk_popped (yyk_trial, yyk_stack);
    if (yyk_trial->yyk_reductions < YYK_COUNTED_REDUCTIONS) {
      ++yyk_trial->yyk_reductions;
      ++yyk_trial->yyk_steps;
    } else {
      yyk_stack = yyk_skip_from (yyk_trial, yyk_stack, &yyk_symbol);
      if (yyk_trial->yyk_idle > YYK_MOST_IDLE)
        return YYK_REJECTED;
    }
    yyk_move = yyk_top_state (yyk_trial, yyk_stack);
    yyk_move = YYK_GOTO (yyk_move, yyk_symbol);
  }
}

/* From a lexer, `error` stands for a fault that has been reported, so it has no move. */
static int yyk_move_on (int yyk_state, int yyk_token)
{
  return yyk_token == YYK_ERROR ? 0 : YYK_ACTION (yyk_state, yyk_token);
}

/* The stack that waits for the token after this one. */
static int yyk_advance (yyk_trial_t *yyk_trial, int yyk_stack, int yyk_token)
{
  int yyk_move = YYK_REDUCE;
  ++yyk_trial->yyk_steps;
  yyk_begin (yyk_trial, yyk_token);
  while (yyk_stack < YYK_ACCEPTED && yyk_move >= YYK_REDUCE) {
    yyk_move = yyk_move_on (yyk_top_state (yyk_trial, yyk_stack), yyk_token);
    if (yyk_move && yyk_move < YYK_REDUCE)
      yyk_begin (yyk_trial, YYK_TO_WAIT);
    yyk_stack = yyk_move ? yyk_make (yyk_trial, yyk_stack, yyk_move) : YYK_REJECTED;
  }
  return yyk_stack;
}

/* Whether the parser, as it stands, would shift the token or accept. */
static int yyk_takes (yyk_trial_t *yyk_trial, int yyk_token)
{
  yyk_trial->yyk_frames.yyk_count = 0;
  return yyk_advance (yyk_trial, 0, yyk_token) != YYK_REJECTED;
}

/* Whether the state shifts the token with no reduction. */
static int yyk_shifts (int yyk_state, int yyk_token)
{
  int yyk_move = yyk_move_on (yyk_state, yyk_token);
  return yyk_move != 0 && yyk_move < YYK_REDUCE;
}

/* Ends each phrase that can end here. Returns the state whose closers go on with the next, or -1. */
static int yyk_end_phrases (yyk_trial_t *yyk_trial, int yyk_stack)
{
  yyk_begin (yyk_trial, YYK_TO_CLOSE);
  while (yyk_stack < YYK_ACCEPTED) {
    int yyk_state = yyk_top_state (yyk_trial, yyk_stack);
    if (!yyk_completions[yyk_state])
      return yyk_state;
    yyk_stack = yyk_make (yyk_trial, yyk_stack, YYK_REDUCE + yyk_completions[yyk_state]);
  }
  return -1;
}
#if YYK_WITH_CONTEXT

/* As yyk_takes, or YYENOMEM. */
static int yyk_verdict_on (yyk_trial_t *yyk_trial, int yyk_token)
{
  int yyk_result = yyk_takes (yyk_trial, yyk_token);
  return yyk_trial->yyk_failed ? YYK_CAST (int, YYENOMEM) : yyk_result;
}

/* The same with a trial of its own. */
static int yyk_would_shift (const int *yyk_top, int yyk_token)
{
  yyk_trial_t yyk_trial;
  int yyk_result;
  yyk_open_trial (&yyk_trial);
  yyk_trial.yyk_top = yyk_top;
  yyk_result = yyk_verdict_on (&yyk_trial, yyk_token);
  yyk_close_trial (&yyk_trial);
  return yyk_result;
}
#endif

/* The tokens that have been read and not yet parsed. */
#if YYK_WITH_REPAIR
#define YYK_QUEUE_SIZE 256
#else
#define YYK_QUEUE_SIZE 8
#endif

/* A ring of kinds. The parser keeps the rest of each token at the same place in a ring of its own. */
typedef struct {
  int yyk_kinds[YYK_QUEUE_SIZE];
  int yyk_first, yyk_count;
} yyk_queue_t;

#define YYK_PLACE(Queue, Index) (((Queue)->yyk_first + (Index)) % YYK_QUEUE_SIZE)

/* The kind of an upcoming token, or -1 if it has not been read. The end repeats for ever. */
static int yyk_peek (const yyk_queue_t *yyk_queue, int yyk_index)
{
  int yyk_count = yyk_queue->yyk_count;
  if (yyk_index < yyk_count)
    return yyk_queue->yyk_kinds[YYK_PLACE (yyk_queue, yyk_index)];
  return yyk_count && yyk_queue->yyk_kinds[YYK_PLACE (yyk_queue, yyk_count - 1)] == YYK_END ? YYK_END : -1;
}

/* Any other edit is the kind of a token to insert. */
enum { YYK_KEEP = -1, YYK_DROP = -2 };
