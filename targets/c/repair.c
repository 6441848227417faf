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
#define YYK_IS_SPENT(Trial) ((Trial)->yysteps > YYK_BUDGET / 2 || (Trial)->yyfailed)

typedef struct {
  int yystack, yydepth;
  /* The index of the next token, and how many have parsed since the last edit. */
  int yyat, yykept;
  /* What led here, and from which attempt. */
  int yyedit, yyparent;
  /* The attempt before it in its bucket, plus 1. */
  int yychain;
  unsigned yyhash;
} yyk_attempt;

typedef struct {
  /* By rising cost. */
  yyk_list yyattempts;
  yyk_list yybuckets;
  /* The first attempt of the current cost, and the first that has not been shifted. */
  int yylevel, yycursor;
  /* The best success, or 0. */
  int yybest;
  int yyis_narrow;
} yyk_search;

#define YYK_ATTEMPT(Search, Index) (YYK_ITEMS (yyk_attempt, (Search)->yyattempts) + (Index))
#define YYK_BUCKET(Search, Hash) \
  YYK_ITEMS (int, (Search)->yybuckets)[(Hash) & YY_CAST (unsigned, (Search)->yybuckets.yycount - 1)]
#define YYK_IS_FRAME(Stack) (0 < (Stack) && (Stack) < YYK_ACCEPTED)

static void yyk_open_search (yyk_search *yysearch)
{
  yyk_open_list (&yysearch->yyattempts);
  yyk_open_list (&yysearch->yybuckets);
  yysearch->yylevel = yysearch->yycursor = yysearch->yybest = yysearch->yyis_narrow = 0;
}

static void yyk_close_search (yyk_search *yysearch)
{
  yyk_close_list (&yysearch->yyattempts);
  yyk_close_list (&yysearch->yybuckets);
  yyk_open_search (yysearch);
}

static int yyk_same (const yyk_trial *yytrial, int yyone, int yyother)
{
  while (yyone != yyother) {
    if (!YYK_IS_FRAME (yyone) || !YYK_IS_FRAME (yyother) || yyk_top (yytrial, yyone) != yyk_top (yytrial, yyother))
      return 0;
    yyone = yyk_below (yytrial, yyone);
    yyother = yyk_below (yytrial, yyother);
  }
  return 1;
}

/* Returns 0 if memory ran out. */
static int yyk_add_buckets (yyk_search *yysearch, yyk_trial *yytrial)
{
  int yyi, yycount = yysearch->yybuckets.yycount ? 4 * yysearch->yybuckets.yycount : 64;
  for (yysearch->yybuckets.yycount = yyi = 0; yyi < yycount; ++yyi)
    if (!YYK_APPEND (yytrial, int, yysearch->yybuckets, 0))
      return 0;
  for (yyi = 0; yyi < yysearch->yyattempts.yycount; ++yyi) {
    yyk_attempt *yyattempt = YYK_ATTEMPT (yysearch, yyi);
    yyattempt->yychain = YYK_BUCKET (yysearch, yyattempt->yyhash);
    YYK_BUCKET (yysearch, yyattempt->yyhash) = yyi + 1;
  }
  return 1;
}

/* Returns 0 if an attempt that costs no more has been here, or the stack is too high. */
static int yyk_add (yyk_search *yysearch, yyk_trial *yytrial, int yyparent, int yyedit, int yystack, int yyat)
{
  yyk_attempt yynew;
  int yylink, yyrest = yystack;
  yynew.yystack = yystack;
  yynew.yyat = yyat;
  yynew.yyedit = yyedit;
  yynew.yyparent = yyparent;
  yynew.yykept = yyedit == YYK_KEEP ? YYK_ATTEMPT (yysearch, yyparent)->yykept : 0;
  yynew.yykept += yyedit == YYK_KEEP && yynew.yykept < YYK_PROOF;
  yynew.yyhash = YY_CAST (unsigned, yyat * 8 + yynew.yykept);
  for (yynew.yydepth = 0; YYK_IS_FRAME (yyrest); yyrest = yyk_below (yytrial, yyrest), ++yynew.yydepth)
    yynew.yyhash = yynew.yyhash * 1021 + YY_CAST (unsigned, yyk_top (yytrial, yyrest));
  yynew.yyhash = yynew.yyhash * 1021 + YY_CAST (unsigned, yyrest);
  yynew.yydepth += yystack == YYK_ACCEPTED ? -YYK_ACCEPTED : yyrest;
  if (yytrial->yyfailed || yynew.yydepth > YYK_GROWTH
      || (yysearch->yyattempts.yycount == yysearch->yybuckets.yycount && !yyk_add_buckets (yysearch, yytrial)))
    return 0;
  for (yylink = yynew.yychain = YYK_BUCKET (yysearch, yynew.yyhash); yylink;) {
    const yyk_attempt *yyold = YYK_ATTEMPT (yysearch, yylink - 1);
    if (yyold->yyhash == yynew.yyhash && yyold->yyat == yyat && yyold->yykept == yynew.yykept
        && yyk_same (yytrial, yyold->yystack, yystack))
      return 0;
    yylink = yyold->yychain;
  }
  if (!YYK_APPEND (yytrial, yyk_attempt, yysearch->yyattempts, yynew))
    return 0;
  YYK_BUCKET (yysearch, yynew.yyhash) = yysearch->yyattempts.yycount;
  return 1;
}

static void yyk_extend (yyk_search *yysearch, yyk_trial *yytrial, int yyparent, int yyedit, int yytoken)
{
  int yymark = yytrial->yyframes.yycount;
  int yyat = YYK_ATTEMPT (yysearch, yyparent)->yyat + (yyedit == YYK_KEEP);
  int yystack = yyk_advance (yytrial, YYK_ATTEMPT (yysearch, yyparent)->yystack, yytoken);
  if (yystack == YYK_REJECTED || !yyk_add (yysearch, yytrial, yyparent, yyedit, yystack, yyat))
    yytrial->yyframes.yycount = yymark;
}

/* Returns 0 if it needs another token. */
static int yyk_shift_level (yyk_search *yysearch, yyk_trial *yytrial, const yyk_queue *yyqueue)
{
  for (; yysearch->yycursor < yysearch->yyattempts.yycount; ++yysearch->yycursor) {
    const yyk_attempt *yynext = YYK_ATTEMPT (yysearch, yysearch->yycursor);
    const yyk_attempt *yybest = YYK_ATTEMPT (yysearch, yysearch->yybest);
    int yyis_better = !yysearch->yybest || yynext->yyat > yybest->yyat
                      || (yynext->yyat == yybest->yyat && yynext->yydepth < yybest->yydepth);
    if (yyis_better && (yynext->yykept == YYK_PROOF || yynext->yystack == YYK_ACCEPTED))
      yysearch->yybest = yysearch->yycursor;
    /* It has no rival left. */
    if ((yysearch->yybest && yysearch->yybest + 1 == yysearch->yyattempts.yycount) || YYK_IS_SPENT (yytrial))
      break;
    if (yynext->yystack != YYK_ACCEPTED && yynext->yyat < YYK_WINDOW) {
      int yytoken = yyk_peek (yyqueue, yynext->yyat);
      if (yytoken < 0)
        return 0;
      yyk_extend (yysearch, yytrial, yysearch->yycursor, YYK_KEEP, yytoken);
    }
  }
  return 1;
}

/* Ends each phrase that can end here, and inserts the tokens that go on with the next. */
static void yyk_insert_closers (yyk_search *yysearch, yyk_trial *yytrial, int yyparent)
{
  int yyi, yystate = 0, yystack = YYK_ATTEMPT (yysearch, yyparent)->yystack;
  yyk_begin (yytrial);
  while (yystack < YYK_ACCEPTED && yyk_completions[yystate = yyk_top (yytrial, yystack)])
    yystack = yyk_make (yytrial, yystack, YYK_REDUCE + yyk_completions[yystate]);
  if (yystack < YYK_ACCEPTED)
    for (yyi = yyk_closer_starts[yystate]; yyi < yyk_closer_starts[yystate + 1] && !YYK_IS_SPENT (yytrial); ++yyi)
      yyk_extend (yysearch, yytrial, yyparent, yyk_closers[yyi], yyk_closers[yyi]);
}

/* Makes the attempts of the next cost. Returns 0 if there are none, or too many. */
static int yyk_edit_level (yyk_search *yysearch, yyk_trial *yytrial, const yyk_queue *yyqueue)
{
  int yyi, yyparent, yynext = yysearch->yyattempts.yycount;
  for (yyparent = yysearch->yylevel; yyparent < yynext && !YYK_IS_SPENT (yytrial); ++yyparent) {
    yyk_attempt yyfrom = *YYK_ATTEMPT (yysearch, yyparent);
    if (yyfrom.yyat < YYK_WINDOW && yyk_peek (yyqueue, yyfrom.yyat) != YYK_END)
      yyk_add (yysearch, yytrial, yyparent, YYK_DROP, yyfrom.yystack, yyfrom.yyat + 1);
    /* Inserting before the deletion comes to the same. */
    if (yyfrom.yyedit == YYK_DROP)
      continue;
    if (yysearch->yyis_narrow)
      yyk_insert_closers (yysearch, yytrial, yyparent);
    else
      for (yyi = 0; yyi < YYK_INSERTABLE_COUNT && !YYK_IS_SPENT (yytrial); ++yyi)
        yyk_extend (yysearch, yytrial, yyparent, yyk_insertable[yyi], yyk_insertable[yyi]);
  }
  yysearch->yylevel = yynext;
  return yynext < yysearch->yyattempts.yycount && !YYK_IS_SPENT (yytrial);
}

/* Returns 0 if it needs another token, and must then be called again. Otherwise YYEDITS has the
   repair from last to first, or is empty. */
static int yyk_find_repair (yyk_search *yysearch, yyk_trial *yytrial, const yyk_queue *yyqueue, yyk_list *yyedits)
{
  do {
    int yyindex, yywas_narrow = yysearch->yyis_narrow;
    if (yysearch->yyattempts.yycount == 0) {
      yytrial->yysteps = 0;
      yytrial->yyframes.yycount = 0;
      /* The first attempt has no edit. */
      yyk_add (yysearch, yytrial, 0, YYK_END, 0, 0);
    }
    do
      if (!yyk_shift_level (yysearch, yytrial, yyqueue))
        return 0;
    while (!yysearch->yybest && yyk_edit_level (yysearch, yytrial, yyqueue));
    for (yyindex = yysearch->yybest; yyindex; yyindex = YYK_ATTEMPT (yysearch, yyindex)->yyparent)
      if (YYK_ATTEMPT (yysearch, yyindex)->yyedit != YYK_KEEP || yyedits->yycount)
        YY_USE (YYK_APPEND (yytrial, int, *yyedits, YYK_ATTEMPT (yysearch, yyindex)->yyedit));
    yyk_close_search (yysearch);
    yysearch->yyis_narrow = !yyedits->yycount && !yywas_narrow;
  } while (yysearch->yyis_narrow);
  return 1;
}
