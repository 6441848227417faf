/* Trial parses, which run no action and leave the parser's stack as it is. */

/*@slot recovery-tables*/
/*@end*/

typedef struct {
  void *yyitems;
  int yycount, yycapacity;
} yyk_list;

#define YYK_ITEMS(Type, List) YY_CAST (Type *, (List).yyitems)

static void yyk_open_list (yyk_list *yylist)
{
  yylist->yyitems = YY_NULLPTR;
  yylist->yycount = yylist->yycapacity = 0;
}

static void yyk_close_list (yyk_list *yylist)
{
  if (yylist->yyitems) {
    YYFREE (yylist->yyitems);
  }
  yyk_open_list (yylist);
}

/* Returns 0 if memory ran out. */
static int yyk_enlarge (yyk_list *yylist, size_t yysize)
{
  int yycapacity = yylist->yycapacity ? 2 * yylist->yycapacity : 64;
  size_t yyi, yybytes = YY_CAST (size_t, yylist->yycount) * yysize;
  char *yylarger = YY_NULLPTR;
  if (yycapacity < 0x10000000L && YY_CAST (size_t, yycapacity) < YY_CAST (size_t, -1) / yysize)
    yylarger = YY_CAST (char *, YYMALLOC (YY_CAST (size_t, yycapacity) * yysize));
  if (!yylarger)
    return 0;
  for (yyi = 0; yyi < yybytes; ++yyi)
    yylarger[yyi] = YYK_ITEMS (char, *yylist)[yyi];
  if (yylist->yyitems) {
    YYFREE (yylist->yyitems);
  }
  yylist->yyitems = yylarger;
  yylist->yycapacity = yycapacity;
  return 1;
}

/* Yields 0, and marks the trial as failed, if memory ran out. */
#define YYK_APPEND(Trial, Type, List, Item) \
  ((List).yycount < (List).yycapacity || yyk_enlarge (&(List), sizeof (Type)) \
       ? (YYK_ITEMS (Type, List)[(List).yycount++] = (Item), 1) \
       : ((Trial)->yyfailed = 1, 0))

/* A stack is named by its top: 0 is the parser's own, -1 the one below that, and from 1 on come
   the frames that trials have pushed. */
#define YYK_ACCEPTED 0x7ffffffe
#define YYK_REJECTED 0x7fffffff

/* A cyclic grammar can reduce for ever. A trial that makes this many reductions, and gets no lower
   in the stack, has failed. */
#define YYK_MOST_IDLE (YYNRULES + 65536)

typedef struct {
  int yystate, yybelow;
} yyk_frame;

typedef struct {
  const int *yytop;
  yyk_list yyframes;
  /* One for each token tried and each reduction. */
  unsigned long yysteps;
  int yylowest, yyidle;
  int yyfailed;
} yyk_trial;

static void yyk_open_trial (yyk_trial *yytrial)
{
  yyk_open_list (&yytrial->yyframes);
  yytrial->yysteps = 0;
  yytrial->yyfailed = 0;
}

static int yyk_top (const yyk_trial *yytrial, int yystack)
{
  return yystack > 0 ? YYK_ITEMS (yyk_frame, yytrial->yyframes)[yystack - 1].yystate : yytrial->yytop[yystack];
}

static int yyk_below (const yyk_trial *yytrial, int yystack)
{
  return yystack > 0 ? YYK_ITEMS (yyk_frame, yytrial->yyframes)[yystack - 1].yybelow : yystack - 1;
}

/* A stack that equals part of the parser's own always has that part's name. */
static int yyk_push_frame (yyk_trial *yytrial, int yybelow, int yystate)
{
  yyk_frame yyframe;
  if (yybelow < 0 && yytrial->yytop[yybelow + 1] == yystate)
    return yybelow + 1;
  yyframe.yystate = yystate;
  yyframe.yybelow = yybelow;
  return YYK_APPEND (yytrial, yyk_frame, yytrial->yyframes, yyframe) ? yytrial->yyframes.yycount : YYK_REJECTED;
}

/* Starts a series of calls to yyk_make. */
static void yyk_begin (yyk_trial *yytrial)
{
  yytrial->yylowest = YYK_REJECTED;
  yytrial->yyidle = 0;
}

/* Makes a move, and then every reduction that needs no lookahead. */
static int yyk_make (yyk_trial *yytrial, int yystack, int yymove)
{
  for (;;) {
    int yyrule, yycount;
    if (yymove < YYK_FUSED) {
      yystack = yyk_push_frame (yytrial, yystack, yymove);
      if (!yyk_immediate[yymove] || yystack == YYK_REJECTED)
        return yystack;
      yymove = YYK_REDUCE + yyk_immediate[yymove];
    }
    yyrule = yymove - (yymove < YYK_REDUCE ? YYK_FUSED : YYK_REDUCE);
    if (yyk_left_sides[yyrule] == 0)
      return YYK_ACCEPTED;
    for (yycount = yyk_lengths[yyrule] - (yymove < YYK_REDUCE); yycount > 0; --yycount)
      yystack = yyk_below (yytrial, yystack);
    ++yytrial->yysteps;
    if (yystack < yytrial->yylowest) {
      yytrial->yylowest = yystack;
      yytrial->yyidle = 0;
    } else if (++yytrial->yyidle > YYK_MOST_IDLE)
      return YYK_REJECTED;
    yymove = yyk_top (yytrial, yystack);
    yymove = YYK_GOTO (yymove, yyk_left_sides[yyrule]);
  }
}

/* From a lexer, `error` stands for a fault that has been reported, so it has no move. */
static int yyk_move (int yystate, int yytoken)
{
  return yytoken == YYK_ERROR ? 0 : YYK_ACTION (yystate, yytoken);
}

/* The stack that waits for the token after this one. */
static int yyk_advance (yyk_trial *yytrial, int yystack, int yytoken)
{
  int yymove = YYK_REDUCE;
  ++yytrial->yysteps;
  yyk_begin (yytrial);
  while (yystack < YYK_ACCEPTED && yymove >= YYK_REDUCE) {
    yymove = yyk_move (yyk_top (yytrial, yystack), yytoken);
    yystack = yymove ? yyk_make (yytrial, yystack, yymove) : YYK_REJECTED;
  }
  return yystack;
}

/* Whether the parser, as it stands, would shift the token or accept. */
static int yyk_takes (yyk_trial *yytrial, int yytoken)
{
  yytrial->yyframes.yycount = 0;
  return yyk_advance (yytrial, 0, yytoken) != YYK_REJECTED;
}

/* Whether the state shifts the token with no reduction. */
static int yyk_shifts (int yystate, int yytoken)
{
  int yymove = yyk_move (yystate, yytoken);
  return yymove != 0 && yymove < YYK_REDUCE;
}
/*@if has-context*/

/* As yyk_takes, or YYENOMEM. */
static int yyk_would_shift (const int *yytop, int yytoken)
{
  yyk_trial yytrial;
  int yyresult;
  yyk_open_trial (&yytrial);
  yytrial.yytop = yytop;
  yyresult = yyk_takes (&yytrial, yytoken);
  yyk_close_list (&yytrial.yyframes);
  return yytrial.yyfailed ? YY_CAST (int, YYENOMEM) : yyresult;
}
/*@end*/

/* The tokens that have been read and not yet parsed. */
#define YYK_QUEUE_SIZE /*@if repair*/256/*@else*/8/*@end*/

typedef struct {
  yyk_value yyvalue;
/*@if locations*/
  yyk_location yylocation;
/*@end*/
  int yycode, yykind;
} yyk_upcoming;

typedef struct {
  yyk_upcoming yyring[YYK_QUEUE_SIZE];
  int yyfirst, yycount;
} yyk_queue;

#define YYK_UPCOMING(Queue, Index) (&(Queue)->yyring[((Queue)->yyfirst + (Index)) % YYK_QUEUE_SIZE])

/* The kind of an upcoming token, or -1 if it has not been read. The end repeats for ever. */
static int yyk_peek (const yyk_queue *yyqueue, int yyindex)
{
  if (yyindex < yyqueue->yycount)
    return YYK_UPCOMING (yyqueue, yyindex)->yykind;
  return yyqueue->yycount && YYK_UPCOMING (yyqueue, yyqueue->yycount - 1)->yykind == YYK_END ? YYK_END : -1;
}

/* Any other edit is the kind of a token to insert. */
enum { YYK_KEEP = -1, YYK_DROP = -2 };
