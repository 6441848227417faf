/*@slot recovery_trial.c*/
/*@end*/
/*@if repair*/

/*@slot repair.c*/
/*@end*/
/*@end*/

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
} yyk_step;

typedef enum {
  YYK_PARSING,
  /* The lookahead is a token that recovery made up. */
  YYK_INSERTED,
  YYK_SEARCHING,
  /* Looking for a token that can follow a fallback. */
  YYK_SKIPPING,
  /* `error` has been shifted, and no token since. */
  YYK_CAUGHT
} yyk_phase;

typedef struct {
  int yystack, yyrule;
} yyk_fallback;

typedef struct {
  yyk_queue yyqueue;
  /* Whether a token that comes now is new, rather than the lookahead put back. */
  int yyis_reading;
  yyk_phase yyphase;
  yyk_trial yytrial;
/*@if repair*/
  yyk_search yysearch;
/*@end*/
  /* The edits still to be made, from last to first. */
  yyk_list yyedits;
  /* What panic mode can resume with, innermost first. */
  yyk_list yyfallbacks;
  yyk_list yymessage;
  int yyroutine;
  /* What to insert, and what to fall back on. */
  int yyinserted;
  yyk_fallback yychosen;
  /* Since the input last moved: the lowest depth at an error or 0, and the errors after that. */
  int yyfloor, yyidle_errors;
} yyk_planner;

static void yyk_open_planner (yyk_planner *yyself)
{
  yyself->yyqueue.yyfirst = yyself->yyqueue.yycount = 0;
  yyself->yyis_reading = yyself->yyfloor = yyself->yyidle_errors = yyself->yyinserted = 0;
  yyself->yychosen.yystack = yyself->yychosen.yyrule = 0;
  yyself->yyroutine = -1;
  yyself->yyphase = YYK_PARSING;
  yyk_open_trial (&yyself->yytrial);
/*@if repair*/
  yyk_open_search (&yyself->yysearch);
/*@end*/
  yyk_open_list (&yyself->yyedits);
  yyk_open_list (&yyself->yyfallbacks);
  yyk_open_list (&yyself->yymessage);
}

static void yyk_close_planner (yyk_planner *yyself)
{
  yyk_close_list (&yyself->yytrial.yyframes);
/*@if repair*/
  yyk_close_search (&yyself->yysearch);
/*@end*/
  yyk_close_list (&yyself->yyedits);
  yyk_close_list (&yyself->yyfallbacks);
  yyk_close_list (&yyself->yymessage);
}

static void yyk_say (yyk_planner *yyself, const char *yytext)
{
  for (; *yytext; ++yytext)
    YY_USE (YYK_APPEND (&yyself->yytrial, char, yyself->yymessage, *yytext));
}

static void yyk_say_expected (yyk_planner *yyself, int yyfound)
{
  int yyi, yycount = 0, yyexpected[YYK_MOST_NAMED + 1];
  yyk_say (yyself, "unexpected ");
  yyk_say (yyself, yyk_names[yyfound]);
  for (yyi = 0; yyi < YYK_LISTED_COUNT && yycount <= YYK_MOST_NAMED; ++yyi)
    if (yyk_takes (&yyself->yytrial, yyk_listed[yyi]))
      yyexpected[yycount++] = yyk_listed[yyi];
  for (yyi = 0; yyi < yycount && yycount <= YYK_MOST_NAMED; ++yyi) {
    yyk_say (yyself, yyi == 0 ? "; expected " : yyi + 1 == yycount ? " or " : ", ");
    yyk_say (yyself, yyk_names[yyexpected[yyi]]);
  }
}
/*@if repair*/

static void yyk_say_edits (yyk_planner *yyself)
{
  const int *yyedits = YYK_ITEMS (int, yyself->yyedits);
  int yyi, yyat = 0, yyprevious = YYK_KEEP;
  for (yyi = yyself->yyedits.yycount - 1; yyi >= 0; yyprevious = yyedits[yyi], --yyi) {
    int yyedit = yyedits[yyi], yyend = yyi;
    if (yyedit != YYK_KEEP) {
      if (yyprevious != YYK_KEEP)
        yyk_say (yyself, yyedit == YYK_DROP && yyprevious != YYK_DROP ? " instead of " : " ");
      else {
        /* Within a run, the insertions come first. */
        while (yyend > 0 && yyedits[yyend] >= 0)
          --yyend;
        yyk_say (yyself, yyself->yymessage.yycount ? "; then " : "");
        yyk_say (yyself, yyedit == YYK_DROP ? "unexpected " : yyedits[yyend] == YYK_DROP ? "expected " : "missing ");
      }
      yyk_say (yyself, yyk_names[yyedit == YYK_DROP ? yyk_peek (&yyself->yyqueue, yyat) : yyedit]);
    }
    yyat += yyedit < 0;
  }
}
/*@end*/
/*@if routines*/

/* Looks in the state on top, then in each that ending the phrase under way leads to. */
static int yyk_find_routine (yyk_trial *yytrial, int yytoken)
{
  int yystack = 0;
  yyk_begin (yytrial);
  while (yystack < YYK_ACCEPTED) {
    int yyi, yystate = yyk_top (yytrial, yystack);
    if (yyk_shifts (yystate, yytoken))
      break;
    /* `error` stands for any token. */
    for (yyi = yyk_entry_starts[yystate]; yyi < yyk_entry_starts[yystate + 1]; ++yyi)
      if (yyk_entry_tokens[yyi] == yytoken || yyk_entry_tokens[yyi] == YYK_ERROR)
        return yyk_entry_routines[yyi];
    if (!yyk_completions[yystate])
      break;
    yystack = yyk_make (yytrial, yystack, YYK_REDUCE + yyk_completions[yystate]);
  }
  return -1;
}

static void yyk_plan_routine (yyk_planner *yyself, int yytoken)
{
  yyk_trial *yytrial = &yyself->yytrial;
  int yyinserted = yyk_insertions[yyself->yyroutine], yydeletes = yyk_deletions[yyself->yyroutine];
  if ((yyinserted && !yyk_takes (yytrial, yyinserted)) || (yydeletes && yytoken == YYK_END))
    return;
  if (yydeletes)
    YY_USE (YYK_APPEND (yytrial, int, yyself->yyedits, YYK_DROP));
  if (yyinserted)
    YY_USE (YYK_APPEND (yytrial, int, yyself->yyedits, yyinserted));
}
/*@end*/

static yyk_step yyk_discard (yyk_planner *yyself, int yytoken)
{
  yyself->yyfloor = 0;
  return yytoken == YYK_END ? YYK_DO_ABORT : YYK_DO_DISCARD;
}

static void yyk_begin_skipping (yyk_planner *yyself, int yydepth)
{
  yyk_fallback yynew;
  yyself->yyphase = YYK_SKIPPING;
  yyself->yyfallbacks.yycount = 0;
  for (yynew.yystack = 0; YYK_FALLBACK_RULES_COUNT && yynew.yystack > -yydepth; --yynew.yystack) {
    const int *yytop = yyself->yytrial.yytop;
    int yyi, yyfirst = yyk_fallback_starts[yytop[yynew.yystack]];
    int yylast = yyk_fallback_starts[yytop[yynew.yystack] + 1];
    /* Only the innermost frame of each state, so that a deep stack makes skipping no slower. */
    for (yyi = 0; yyfirst < yylast && yyi < yyself->yyfallbacks.yycount; ++yyi)
      if (yytop[YYK_ITEMS (yyk_fallback, yyself->yyfallbacks)[yyi].yystack] == yytop[yynew.yystack])
        yylast = yyfirst;
    for (yyi = yyfirst; yyi < yylast; ++yyi) {
      yynew.yyrule = yyk_fallback_rules[yyi];
      YY_USE (YYK_APPEND (&yyself->yytrial, yyk_fallback, yyself->yyfallbacks, yynew));
    }
  }
}

static yyk_step yyk_skip (yyk_planner *yyself, int yytoken)
{
  yyk_trial *yytrial = &yyself->yytrial;
  int yyi;
  for (yyi = 0; yyi < yyself->yyfallbacks.yycount; ++yyi) {
    int yystack;
    yyself->yychosen = YYK_ITEMS (yyk_fallback, yyself->yyfallbacks)[yyi];
    yytrial->yyframes.yycount = 0;
    yyk_begin (yytrial);
    yystack = yyk_make (yytrial, yyself->yychosen.yystack, YYK_REDUCE + yyself->yychosen.yyrule);
    if (yyk_advance (yytrial, yystack, yytoken) != YYK_REJECTED) {
      yyself->yyphase = YYK_PARSING;
      return YYK_DO_FALLBACK;
    }
  }
  if (yyself->yyfallbacks.yycount && yytoken != YYK_END)
    return yyk_discard (yyself, yytoken);
  yyself->yyphase = YYK_CAUGHT;
  return YYK_DO_ERROR_RULES;
}

static yyk_step yyk_conclude (yyk_planner *yyself, int yydepth, int yytoken)
{
/*@if repair*/
  if (!yyself->yyedits.yycount
      && !yyk_find_repair (&yyself->yysearch, &yyself->yytrial, &yyself->yyqueue, &yyself->yyedits))
    return YYK_DO_READ;
/*@end*/
  yyself->yymessage.yycount = 0;
  if (yyself->yyroutine >= 0)
    yyk_say (yyself, yyk_messages[yyself->yyroutine]);
/*@if repair*/
  else if (yyself->yyedits.yycount && yyself->yyedits.yycount <= YYK_MOST_NAMED)
    yyk_say_edits (yyself);
/*@end*/
  else
    yyk_say_expected (yyself, yytoken);
  YY_USE (YYK_APPEND (&yyself->yytrial, char, yyself->yymessage, '\0'));
  yyself->yyphase = YYK_PARSING;
  if (!yyself->yyedits.yycount)
    yyk_begin_skipping (yyself, yydepth);
  return yytoken == YYK_ERROR ? YYK_DO_NOTHING : YYK_DO_REPORT;
}

static yyk_step yyk_meet_error (yyk_planner *yyself, int yydepth, int yytoken, int yyquiet)
{
  yyself->yyedits.yycount = 0;
  if (!yyself->yyfloor || yydepth < yyself->yyfloor) {
    yyself->yyfloor = yydepth;
    yyself->yyidle_errors = 0;
  } else if (yyself->yyidle_errors < YYK_PATIENCE)
    ++yyself->yyidle_errors;
  if (yyquiet == YYK_QUIET_TOKENS || yyself->yyphase == YYK_CAUGHT
      || (yyself->yyidle_errors == YYK_PATIENCE && yytoken == YYK_END))
    return yyk_discard (yyself, yytoken);
  if (yyquiet) {
    yyk_begin_skipping (yyself, yydepth);
    return YYK_DO_NOTHING;
  }
/*@if routines*/
  yyself->yyroutine = yyself->yyidle_errors < YYK_PATIENCE ? yyk_find_routine (&yyself->yytrial, yytoken) : -1;
  if (yyself->yyroutine >= 0)
    yyk_plan_routine (yyself, yytoken);
/*@end*/
  yyself->yyphase = YYK_SEARCHING;
  return YYK_DO_NOTHING;
}

/* The parser's stack has YYDEPTH states. YYQUIET counts down as tokens are shifted. */
static yyk_step yyk_plan (yyk_planner *yyself, const int *yytop, int yydepth, int yyquiet)
{
  int yytoken = yyk_peek (&yyself->yyqueue, 0);
  if (yytoken < 0)
    return YYK_DO_READ;
  yyself->yytrial.yytop = yytop;
  if (yyself->yyphase == YYK_SEARCHING)
    return yyk_conclude (yyself, yydepth, yytoken);
  if (yyself->yyphase == YYK_SKIPPING)
    return yyk_skip (yyself, yytoken);
  if (yyself->yyphase == YYK_PARSING && yyself->yyedits.yycount) {
    yyself->yyinserted = YYK_ITEMS (int, yyself->yyedits)[--yyself->yyedits.yycount];
    if (yyself->yyinserted == YYK_DROP)
      return yyk_discard (yyself, yytoken);
    if (yyself->yyinserted != YYK_KEEP) {
      yyself->yyphase = YYK_INSERTED;
      return YYK_DO_INSERT;
    }
  }
  if (!yyk_shifts (*yytop, yytoken) && !yyk_takes (&yyself->yytrial, yytoken))
    return yyk_meet_error (yyself, yydepth, yytoken, yyquiet);
  if (yyself->yyphase != YYK_INSERTED && yytoken != YYK_END)
    yyself->yyfloor = 0;
  yyself->yyphase = YYK_PARSING;
  return YYK_DO_TAKE;
}

/* Makes the first token of the queue the parser's lookahead, and leaves it in the queue too. */
#define YYK_SHOW_UPCOMING() \
  do { \
    const yyk_upcoming *yyfront = YYK_UPCOMING (&yyplanner->yyqueue, 0); \
    yychar = yyseen = yyfront->yycode; \
    yytoken = yyfront->yykind; \
    yylval = yyfront->yyvalue; \
/*@if locations*/
    yylloc = yyfront->yylocation; \
/*@end*/
  } while (0)

#define YYK_TAKE_UPCOMING() \
  do { \
    YYK_SHOW_UPCOMING (); \
    yyplanner->yyqueue.yyfirst = (yyplanner->yyqueue.yyfirst + 1) % YYK_QUEUE_SIZE; \
    --yyplanner->yyqueue.yycount; \
  } while (0)
