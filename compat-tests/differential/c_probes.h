/* The prologue of a probed grammar. Each probe acts on some of the ticks that actions count. */
#include <stdio.h>

static unsigned ticks;
static int some_code(void);
static int run_parser(void);

#define ONE_IN(Count) ((ticks = ticks * 1103515245u + 12345u) / 65536 % (Count) == 0)
/* With locations, byacc would pass one. */
#define YYERROR_CALL(Message) yyerror(Message)
#define SHOW_STATE(State) printf(" state %d rule %d", State, yyn)
#define PROBE \
  SWITCH_TRACE(4); \
  EDIT_LOOKAHEAD; \
  BACK_UP

#if defined TRACES || defined SWITCHES_TRACE
#define YYDEBUG 1
/* Traces join the log, in order. */
#define fprintf(File, ...) log_text(__VA_ARGS__)
#define fputc(Character, File) log_text("%c", Character)
#endif
#ifdef SWITCHES_TRACE
#define SWITCH_TRACE(Count) yydebug ^= ONE_IN(Count)
#else
#define SWITCH_TRACE(Count)
#endif

#ifdef EDITS_LOOKAHEAD
#define EDIT_LOOKAHEAD \
  if (ONE_IN(9)) \
    yychar = some_code(), yylval.v = 9
#else
#define EDIT_LOOKAHEAD
#endif

#ifdef YYYAKKA
#define POP_FIRST
#else
/* After YYBACKUP, bison pops the rule a second time if the parse ends before the next reduction. */
#define POP_FIRST \
  if (yychar == YYEMPTY) \
    YYPOPSTACK(yylen), yylen = 0
#endif
#ifdef BACKS_UP
#define BACK_UP \
  if (ONE_IN(yychar == YYEMPTY ? 5 : 40)) { \
    YYSTYPE value = {7}; \
    POP_FIRST; \
    YYBACKUP(some_code(), value); \
  }
#else
#define BACK_UP
#endif

#ifdef IS_SHALLOW
#define YYINITDEPTH 3
#define YYINITSTACKSIZE 3
#define YYMAXDEPTH 8
#endif

#ifdef LOCATES
/* Every call shows, and a rule of one symbol changes its location. */
#define YYLLOC_DEFAULT(Whole, Parts, Count) \
  do { \
    (Whole) = (Parts)[Count]; \
    (Whole).first_column = (Parts)[(Count) ? 1 : 0].first_column + 1; \
    log_text("\nlocate %d at %d-%d", Count, (Whole).first_column, (Whole).last_column); \
  } while (0)
#endif
