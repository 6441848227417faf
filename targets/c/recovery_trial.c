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

/* A stack is named by its top: 0 is the parser's own, -1 the one below that, and from 1 on come
   the frames that trials have pushed. */
#define YYK_ACCEPTED 0x7ffffffe
#define YYK_REJECTED 0x7fffffff

/* A cyclic grammar can reduce for ever. A trial that makes this many reductions, and gets no lower
   in the stack, has failed. */
#define YYK_MOST_IDLE (YYK_RULE_COUNT + 65536)

typedef struct {
  int yyk_state, yyk_below;
} yyk_frame_t;

typedef struct {
  const int *yyk_top;
  yyk_list_t yyk_frames;
  /* One for each token tried and each reduction. */
  unsigned long yyk_steps;
  int yyk_lowest, yyk_idle;
  int yyk_failed;
} yyk_trial_t;

static void yyk_open_trial (yyk_trial_t *yyk_trial)
{
  yyk_open_list (&yyk_trial->yyk_frames);
  yyk_trial->yyk_steps = 0;
  yyk_trial->yyk_failed = 0;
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
static void yyk_begin (yyk_trial_t *yyk_trial)
{
  yyk_trial->yyk_lowest = YYK_REJECTED;
  yyk_trial->yyk_idle = 0;
}

/* Makes a move, and then every reduction that needs no lookahead. */
static int yyk_make (yyk_trial_t *yyk_trial, int yyk_stack, int yyk_move)
{
  for (;;) {
    int yyk_rule, yyk_count;
    if (yyk_move < YYK_FUSED) {
      yyk_stack = yyk_push_frame (yyk_trial, yyk_stack, yyk_move);
      if (!yyk_immediate[yyk_move] || yyk_stack == YYK_REJECTED)
        return yyk_stack;
      yyk_move = YYK_REDUCE + yyk_immediate[yyk_move];
    }
    yyk_rule = yyk_move - (yyk_move < YYK_REDUCE ? YYK_FUSED : YYK_REDUCE);
    if (yyk_left_sides[yyk_rule] == 0)
      return YYK_ACCEPTED;
    for (yyk_count = yyk_lengths[yyk_rule] - (yyk_move < YYK_REDUCE); yyk_count > 0; --yyk_count)
      yyk_stack = yyk_popped (yyk_trial, yyk_stack);
    ++yyk_trial->yyk_steps;
    if (yyk_stack < yyk_trial->yyk_lowest) {
      yyk_trial->yyk_lowest = yyk_stack;
      yyk_trial->yyk_idle = 0;
    } else if (++yyk_trial->yyk_idle > YYK_MOST_IDLE)
      return YYK_REJECTED;
    yyk_move = yyk_top_state (yyk_trial, yyk_stack);
    yyk_move = YYK_GOTO (yyk_move, yyk_left_sides[yyk_rule]);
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
  yyk_begin (yyk_trial);
  while (yyk_stack < YYK_ACCEPTED && yyk_move >= YYK_REDUCE) {
    yyk_move = yyk_move_on (yyk_top_state (yyk_trial, yyk_stack), yyk_token);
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
#if YYK_WITH_CONTEXT

/* As yyk_takes, or YYENOMEM. */
static int yyk_would_shift (const int *yyk_top, int yyk_token)
{
  yyk_trial_t yyk_trial;
  int yyk_result;
  yyk_open_trial (&yyk_trial);
  yyk_trial.yyk_top = yyk_top;
  yyk_result = yyk_takes (&yyk_trial, yyk_token);
  yyk_close_list (&yyk_trial.yyk_frames);
  return yyk_trial.yyk_failed ? YYK_CAST (int, YYENOMEM) : yyk_result;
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
