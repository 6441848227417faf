/* The text of a syntax error. */

/* A message names no more than this many things, and describes no longer a repair. */
#define YYK_MOST_NAMED 12
/* A summary names at most this many nonterminals, from at most this many states. */
#define YYK_MOST_PHRASES 3
#define YYK_MOST_STATES 32
/* A summary that ends with a count names at most this many tokens. */
#define YYK_MOST_CLOSERS 4

#define YYK_STARTS_WITH(Phrase, Token) \
  (yyk_first_bits[(Phrase) * ((YYK_NAMES_COUNT + 15) / 16) + (Token) / 16] >> (Token) % 16 & 1)

/* The expected tokens, and the names that stand for them. */
typedef struct {
  /* Those that have no name yet come first. */
  yyk_list_t yyk_tokens;
  int yyk_unnamed;
  const char *yyk_items[YYK_MOST_NAMED];
  int yyk_count;
} yyk_summary_t;

static void yyk_say (yyk_trial_t *yyk_trial, yyk_list_t *yyk_message, const char *yyk_text)
{
  for (; *yyk_text; ++yyk_text)
    YYK_USE (YYK_APPEND (yyk_trial, char, *yyk_message, *yyk_text));
}

/* Names a nonterminal if all its first tokens are expected, and several of them have no name yet. */
static void yyk_name_phrase (yyk_summary_t *yyk_summary, int yyk_phrase)
{
  int *yyk_tokens = YYK_ITEMS (int, yyk_summary->yyk_tokens);
  int yyk_i, yyk_all = 0, yyk_new = 0, yyk_left = 0;
  for (yyk_i = 0; yyk_i < yyk_summary->yyk_tokens.yyk_count; ++yyk_i)
    if (YYK_STARTS_WITH (yyk_phrase, yyk_tokens[yyk_i])) {
      ++yyk_all;
      yyk_new += yyk_i < yyk_summary->yyk_unnamed;
    }
  if (yyk_summary->yyk_count == YYK_MOST_PHRASES || yyk_new < 2 || yyk_all != yyk_first_counts[yyk_phrase])
    return;
  yyk_summary->yyk_items[yyk_summary->yyk_count++] = yyk_phrase_names[yyk_phrase];
  for (yyk_i = 0; yyk_i < yyk_summary->yyk_unnamed; ++yyk_i) {
    int yyk_token = yyk_tokens[yyk_i];
    if (!YYK_STARTS_WITH (yyk_phrase, yyk_token)) {
      yyk_tokens[yyk_i] = yyk_tokens[yyk_left];
      yyk_tokens[yyk_left++] = yyk_token;
    }
  }
  yyk_summary->yyk_unnamed = yyk_left;
}

/* Looks in the state on top, then in each that ending the phrase under way leads to. */
static void yyk_name_phrases (yyk_trial_t *yyk_trial, yyk_summary_t *yyk_summary)
{
  int yyk_i, yyk_visited, yyk_stack = 0;
  for (yyk_visited = 0; yyk_visited < YYK_MOST_STATES && yyk_stack < YYK_ACCEPTED; ++yyk_visited) {
    int yyk_state = yyk_top_state (yyk_trial, yyk_stack);
    for (yyk_i = yyk_phrase_starts[yyk_state]; yyk_i < yyk_phrase_starts[yyk_state + 1]; ++yyk_i)
      yyk_name_phrase (yyk_summary, yyk_phrases[yyk_i]);
    if (!yyk_completions[yyk_state])
      break;
    yyk_begin (yyk_trial, YYK_TO_WAIT);
    yyk_stack = yyk_make (yyk_trial, yyk_stack, YYK_REDUCE + yyk_completions[yyk_state]);
  }
}

/* Names the tokens that close what is open, and returns their number. */
static int yyk_name_closers (yyk_trial_t *yyk_trial, yyk_summary_t *yyk_summary)
{
  int yyk_i, yyk_j, yyk_named = 0, yyk_state = yyk_end_phrases (yyk_trial, 0);
  for (yyk_i = 0; yyk_state >= 0 && yyk_i < yyk_summary->yyk_unnamed && yyk_named < YYK_MOST_CLOSERS; ++yyk_i)
    for (yyk_j = yyk_closer_starts[yyk_state]; yyk_j < yyk_closer_starts[yyk_state + 1]; ++yyk_j)
      if (yyk_closers[yyk_j] == YYK_ITEMS (int, yyk_summary->yyk_tokens)[yyk_i]) {
        yyk_summary->yyk_items[yyk_summary->yyk_count++] = yyk_names[yyk_closers[yyk_j]];
        ++yyk_named;
        break;
      }
  return yyk_named;
}

/* A long list is summarised: nonterminals stand for the tokens that they start with. If too many are
   left, those that close what is open are named, and the others counted. */
static void yyk_say_expected (yyk_trial_t *yyk_trial, yyk_list_t *yyk_message, int yyk_found)
{
  yyk_summary_t yyk_summary;
  char yyk_digits[12], *yyk_number = yyk_digits + sizeof yyk_digits;
  int yyk_i, yyk_listing, yyk_others;
  yyk_open_list (&yyk_summary.yyk_tokens);
  for (yyk_i = 0; yyk_i < YYK_LISTED_COUNT; ++yyk_i)
    if (yyk_takes (yyk_trial, yyk_listed[yyk_i]))
      YYK_USE (YYK_APPEND (yyk_trial, int, yyk_summary.yyk_tokens, yyk_listed[yyk_i]));
  yyk_summary.yyk_count = 0;
  yyk_listing = yyk_others = yyk_summary.yyk_unnamed = yyk_summary.yyk_tokens.yyk_count;
  if (YYK_LISTED_COUNT > YYK_MOST_NAMED && yyk_listing > YYK_MOST_NAMED) {
    yyk_name_phrases (yyk_trial, &yyk_summary);
    yyk_listing = yyk_others = yyk_summary.yyk_unnamed;
    if (yyk_summary.yyk_count + yyk_listing > YYK_MOST_NAMED) {
      yyk_others -= yyk_name_closers (yyk_trial, &yyk_summary);
      yyk_listing = yyk_summary.yyk_count ? 0 : YYK_MOST_CLOSERS;
    }
  }
  for (yyk_i = 0; yyk_i < yyk_listing && yyk_summary.yyk_count < YYK_MOST_NAMED; ++yyk_i, --yyk_others)
    yyk_summary.yyk_items[yyk_summary.yyk_count++] = yyk_names[YYK_ITEMS (int, yyk_summary.yyk_tokens)[yyk_i]];
  yyk_close_list (&yyk_summary.yyk_tokens);

  yyk_say (yyk_trial, yyk_message, "unexpected ");
  yyk_say (yyk_trial, yyk_message, yyk_names[yyk_found]);
  for (yyk_i = 0; yyk_i < yyk_summary.yyk_count; ++yyk_i) {
    int yyk_is_last = yyk_i + 1 == yyk_summary.yyk_count && !yyk_others;
    yyk_say (yyk_trial, yyk_message, yyk_i == 0 ? "; expected " : yyk_is_last ? " or " : ", ");
    yyk_say (yyk_trial, yyk_message, yyk_summary.yyk_items[yyk_i]);
  }
  if (!yyk_others)
    return;
  for (*--yyk_number = '\0'; yyk_others; yyk_others /= 10)
    *--yyk_number = YYK_CAST (char, '0' + yyk_others % 10);
  yyk_say (yyk_trial, yyk_message, " or one of ");
  yyk_say (yyk_trial, yyk_message, yyk_number);
  yyk_say (yyk_trial, yyk_message, " other tokens");
}
#if YYK_WITH_REPAIR

static void yyk_say_edits (yyk_trial_t *yyk_trial, yyk_list_t *yyk_message, const yyk_list_t *yyk_repair,
                           const yyk_queue_t *yyk_queue)
{
  const int *yyk_edits = YYK_ITEMS (int, *yyk_repair);
  int yyk_i, yyk_at = 0, yyk_previous = YYK_KEEP;
  for (yyk_i = yyk_repair->yyk_count - 1; yyk_i >= 0; yyk_previous = yyk_edits[yyk_i], --yyk_i) {
    int yyk_edit = yyk_edits[yyk_i], yyk_end = yyk_i;
    if (yyk_edit != YYK_KEEP) {
      if (yyk_previous != YYK_KEEP)
        yyk_say (yyk_trial, yyk_message, yyk_edit == YYK_DROP && yyk_previous != YYK_DROP ? " instead of " : " ");
      else {
        /* Within a run, the insertions come first. */
        while (yyk_end > 0 && yyk_edits[yyk_end] >= 0)
          --yyk_end;
        yyk_say (yyk_trial, yyk_message, yyk_message->yyk_count ? "; then " : "");
        yyk_say (yyk_trial, yyk_message, yyk_edit == YYK_DROP ? "unexpected "
                           : yyk_edits[yyk_end] == YYK_DROP ? "expected " : "missing ");
      }
      yyk_say (yyk_trial, yyk_message, yyk_names[yyk_edit == YYK_DROP ? yyk_peek (yyk_queue, yyk_at) : yyk_edit]);
    }
    yyk_at += yyk_edit < 0;
  }
}
#endif
