/* Until it meets a conflict, the parser has one stack of moves and values, and runs each action at
   once. At a conflict it splits into branches. These grow as a tree of nodes on top of the stack,
   and only record their reductions. When one branch is left, its reductions are replayed on the
   stack. Nodes, derivations and branches are known by their indices, and index 0 is none. */

#ifndef YYSTACKEXPANDABLE
# define YYSTACKEXPANDABLE 1
#endif

typedef enum {
  /* The node has its value. */
  YYK_VALUED,
  /* It has only derivations. */
  YYK_DEFERRED,
  /* Its first derivation is being replayed. */
  YYK_STARTED,
  /* It has the value of some derivations, and another is being replayed to be merged with it. */
  YYK_MERGING,
  /* Another node has the same symbol over the same tokens, and stands for both. */
  YYK_REPLACED
} yyk_progress_t;

/* A symbol on one or more branches. */
typedef struct {
  int yyk_move;
  int yyk_below;
  yyk_progress_t yyk_status;
  /* Its newest derivation or, once it is replaced, the other node. */
  int yyk_link;
  /* The round in which it was made. That is 0 if it was taken from the stack. */
  int yyk_round;
  /* The last round in which a nonterminal was put on it. */
  int yyk_last_covered;
#if YYDEBUG
  long yyk_last_token;
#endif
  yyk_value_t yyk_result;
#if YYK_WITH_LOCATIONS
  yyk_location_t yyk_place;
#endif
} yyk_node_t;

/* One way to make a node: a rule, and the symbols that end at YYK_LAST. */
typedef struct {
  int yyk_rule;
  int yyk_last;
  int yyk_older;
  /* What yychar was, and the node that has that token's value. */
  int yyk_code;
  int yyk_token;
} yyk_derivation_t;

typedef struct {
  /* Its top node. A branch that has died or merged has none. */
  int yyk_top;
  /* Whether it has needed the lookahead in this round. */
  int yyk_has_looked;
  /* The move by which it will shift the lookahead. */
  int yyk_shift;
  /* Where it is in yyk_contests, while it splits. */
  int yyk_contest;
  /* The branch that it split from, which waits until this one can shift. */
  int yyk_parent;
} yyk_branch_t;

/* A node that the replay has yet to push. */
typedef struct {
  int yyk_subject;
  /* The derivation whose symbols the tasks above this one push, if it has been started. */
  int yyk_way;
  /* Whether older derivations with the same %dprec are merged with it. */
  int yyk_merges;
} yyk_task_t;

/* Only the top move may be other than a state. */
typedef struct {
  int *yyk_moves;
  yyk_value_t *yyk_values;
#if YYK_WITH_LOCATIONS
  yyk_location_t *yyk_locations;
#endif
#if YYDEBUG
  long *yyk_last_tokens;
#endif
} yyk_stack_t;

/* Entries 1 to YYK_LAST are in use. */
#define YYK_LIST(Type) struct { Type *yyk_at; int yyk_last, yyk_room; }

typedef struct {
  yyk_stack_t yyk_arrays;
  /* The index of the stack's top, and the size of its arrays. */
  yyk_index_t yyk_depth, yyk_capacity;
#if YYDEBUG
  /* The number of the last token that was shifted. */
  long yyk_shifted;
#endif

  YYK_LIST (yyk_node_t) yyk_nodes;
  YYK_LIST (yyk_derivation_t) yyk_derivations;
  YYK_LIST (yyk_branch_t) yyk_branches;
  YYK_LIST (yyk_task_t) yyk_tasks;
  /* The node that stands for the top of the stack. All others are above it. */
  int yyk_root;
  /* In a round, each branch reduces until it can shift the lookahead, and then all shift it. */
  int yyk_round;
  /* The branch that is moving, and the last that has had its turn. */
  int yyk_current, yyk_turn;
  /* The top of the branch that was the last to end. A syntax error is reported there. */
  int yyk_last_ended;
  /* The lookahead's code, kind and node. */
  int yyk_code, yyk_kind, yyk_token;
  /* Whether the current branch has asked for the lookahead. */
  int yyk_is_waiting;
  /* The rule of a request, and the lookahead that its action is to see. */
  yyk_derivation_t yyk_wanted;

  /* The last message that was too long for its buffer. */
  char *yyk_long_message;

  /* The stack starts out here, so a shallow parse that does not split allocates nothing. */
  int yyk_first_moves[YYINITDEPTH];
  yyk_value_t yyk_first_values[YYINITDEPTH];
#if YYK_WITH_LOCATIONS
  yyk_location_t yyk_first_locations[YYINITDEPTH];
#endif
#if YYDEBUG
  long yyk_first_last_tokens[YYINITDEPTH];
#endif
} yyk_parser_t;

/* What the branches and the replay need from yyparse, which alone can run the grammar's code. */
typedef enum {
  YYK_NEEDS_TOKEN,
  YYK_NEEDS_PREDICATE,
  YYK_NEEDS_ACTION,
  YYK_ALL_SHIFTED,
  YYK_ALL_DIED,
  YYK_REPLAYED,
  YYK_AMBIGUOUS,
  YYK_NO_MEMORY
} yyk_request_t;

#define YYK_NODE(Index) (yyk_p->yyk_nodes.yyk_at[Index])
#define YYK_DERIVATION(Index) (yyk_p->yyk_derivations.yyk_at[Index])
#define YYK_BRANCH(Index) (yyk_p->yyk_branches.yyk_at[Index])
#define YYK_TASK(Index) (yyk_p->yyk_tasks.yyk_at[Index])

/* The next size of an array, or 0 if it may not grow. */
static yyk_index_t yyk_next_size (yyk_index_t yyk_size, yyk_index_t yyk_most)
{
  if (yyk_size == 0)
    return YYINITDEPTH;
  if (!YYSTACKEXPANDABLE || yyk_size >= yyk_most || yyk_size > INT_MAX / 2)
    return 0;
  return yyk_size < yyk_most / 2 ? 2 * yyk_size : yyk_most;
}

/* Returns a new array of YYK_SIZE entries that starts with those of the old one, or null. */
static void *yyk_copy_array (const void *yyk_old, yyk_index_t yyk_old_size, yyk_index_t yyk_size, size_t yyk_entry)
{
  void *yyk_new = YYK_NULL;
  if (yyk_size && YYK_CAST (size_t, yyk_size) <= YYK_CAST (size_t, -1) / yyk_entry)
    yyk_new = YYMALLOC (YYK_CAST (size_t, yyk_size) * yyk_entry);
  if (yyk_new && yyk_old_size)
    memcpy (yyk_new, yyk_old, YYK_CAST (size_t, yyk_old_size) * yyk_entry);
  return yyk_new;
}

static void yyk_free_array (void *yyk_array)
{
  if (yyk_array) {
    YYFREE (yyk_array);
  }
}

/* Returns the old array if there can be no larger one. */
static void *yyk_grow_list (void *yyk_old, int *yyk_room, size_t yyk_entry)
{
  yyk_index_t yyk_size = yyk_next_size (*yyk_room, YYMAXDEPTH);
  void *yyk_new = yyk_copy_array (yyk_old, *yyk_room, yyk_size, yyk_entry);
  if (!yyk_new)
    return yyk_old;
  yyk_free_array (yyk_old);
  *yyk_room = YYK_CAST (int, yyk_size);
  return yyk_new;
}

/* Adds an entry to a list, which may move it. Gives the index, or 0 if memory has run out. */
#define YYK_IS_FULL(List) ((List).yyk_last + 1 >= (List).yyk_room)
#define YYK_ADD(Type, List) \
  (YYK_RARELY (YYK_IS_FULL (List)) \
       && ((List).yyk_at = YYK_CAST (Type *, yyk_grow_list ((List).yyk_at, &(List).yyk_room, sizeof (Type))), \
           YYK_IS_FULL (List)) \
     ? 0 : ++(List).yyk_last)
#define YYK_OPEN_LIST(List) ((List).yyk_at = YYK_NULL, (List).yyk_last = (List).yyk_room = 0)

static void yyk_open (yyk_parser_t *yyk_p)
{
  yyk_p->yyk_depth = 0;
  yyk_p->yyk_capacity = YYINITDEPTH;
  yyk_p->yyk_arrays.yyk_moves = yyk_p->yyk_first_moves;
  yyk_p->yyk_arrays.yyk_values = yyk_p->yyk_first_values;
#if YYK_WITH_LOCATIONS
  yyk_p->yyk_arrays.yyk_locations = yyk_p->yyk_first_locations;
#endif
#if YYDEBUG
  yyk_p->yyk_arrays.yyk_last_tokens = yyk_p->yyk_first_last_tokens;
  yyk_p->yyk_shifted = 0;
#endif
  yyk_p->yyk_long_message = YYK_NULL;
  YYK_OPEN_LIST (yyk_p->yyk_nodes);
  YYK_OPEN_LIST (yyk_p->yyk_derivations);
  YYK_OPEN_LIST (yyk_p->yyk_branches);
  YYK_OPEN_LIST (yyk_p->yyk_tasks);
}

static void yyk_free_stack (const yyk_parser_t *yyk_p, const yyk_stack_t *yyk_old)
{
  if (yyk_old->yyk_moves == yyk_p->yyk_first_moves)
    return;
  yyk_free_array (yyk_old->yyk_moves);
  yyk_free_array (yyk_old->yyk_values);
#if YYK_WITH_LOCATIONS
  yyk_free_array (yyk_old->yyk_locations);
#endif
#if YYDEBUG
  yyk_free_array (yyk_old->yyk_last_tokens);
#endif
}

static void yyk_close (yyk_parser_t *yyk_p)
{
  yyk_free_stack (yyk_p, &yyk_p->yyk_arrays);
  yyk_free_array (yyk_p->yyk_long_message);
  yyk_free_array (yyk_p->yyk_nodes.yyk_at);
  yyk_free_array (yyk_p->yyk_derivations.yyk_at);
  yyk_free_array (yyk_p->yyk_branches.yyk_at);
  yyk_free_array (yyk_p->yyk_tasks.yyk_at);
}

#define YYK_COPY_STACK(Type, Array) \
  YYK_CAST (Type *, yyk_copy_array (yyk_p->Array, yyk_p->yyk_depth + 1, yyk_size, sizeof (Type)))

static int yyk_grow_stack (yyk_parser_t *yyk_p)
{
  yyk_index_t yyk_size = yyk_next_size (yyk_p->yyk_capacity, YYMAXDEPTH);
  yyk_stack_t yyk_new;
  int yyk_is_whole;
  yyk_new.yyk_moves = YYK_COPY_STACK (int, yyk_arrays.yyk_moves);
  yyk_new.yyk_values = YYK_COPY_STACK (yyk_value_t, yyk_arrays.yyk_values);
  yyk_is_whole = yyk_new.yyk_moves && yyk_new.yyk_values;
#if YYK_WITH_LOCATIONS
  yyk_new.yyk_locations = YYK_COPY_STACK (yyk_location_t, yyk_arrays.yyk_locations);
  yyk_is_whole = yyk_is_whole && yyk_new.yyk_locations;
#endif
#if YYDEBUG
  yyk_new.yyk_last_tokens = YYK_COPY_STACK (long, yyk_arrays.yyk_last_tokens);
  yyk_is_whole = yyk_is_whole && yyk_new.yyk_last_tokens;
#endif
  yyk_free_stack (yyk_p, yyk_is_whole ? &yyk_p->yyk_arrays : &yyk_new);
  if (yyk_is_whole) {
    yyk_p->yyk_arrays = yyk_new;
    yyk_p->yyk_capacity = yyk_size;
  }
  return yyk_is_whole;
}

/* Whether one more entry fits on the stack, if need be after growing it. */
#define YYK_CAN_PUSH() (yyk_p->yyk_depth + 1 < yyk_p->yyk_capacity || yyk_grow_stack (yyk_p))

static void yyk_push_node (yyk_parser_t *yyk_p, const yyk_node_t *yyk_from)
{
  yyk_index_t yyk_to = ++yyk_p->yyk_depth;
  yyk_p->yyk_arrays.yyk_moves[yyk_to] = yyk_from->yyk_move;
  yyk_p->yyk_arrays.yyk_values[yyk_to] = yyk_from->yyk_result;
#if YYK_WITH_LOCATIONS
  yyk_p->yyk_arrays.yyk_locations[yyk_to] = yyk_from->yyk_place;
#endif
#if YYDEBUG
  yyk_p->yyk_arrays.yyk_last_tokens[yyk_to] = yyk_from->yyk_last_token;
#endif
}

static void yyk_pop_into (yyk_parser_t *yyk_p, yyk_node_t *yyk_to)
{
  yyk_to->yyk_result = yyk_p->yyk_arrays.yyk_values[yyk_p->yyk_depth];
#if YYK_WITH_LOCATIONS
  yyk_to->yyk_place = yyk_p->yyk_arrays.yyk_locations[yyk_p->yyk_depth];
#endif
  --yyk_p->yyk_depth;
}
