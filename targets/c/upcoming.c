/* A token in the planner's queue. */
typedef struct {
  int yyk_code;
  yyk_value_t yyk_value;
#if YYK_WITH_LOCATIONS
  yyk_location_t yyk_location;
#endif
} yyk_upcoming_t;

#define YYK_UPCOMING(Index) (yyk_parser->yyk_upcoming[YYK_PLACE (&yyk_planner->yyk_queue, Index)])

/* Makes the first token of the queue the parser's lookahead, and leaves it in the queue too. */
#define YYK_SHOW_UPCOMING() \
  YYK_USE ((yychar = yyk_seen = YYK_UPCOMING (0).yyk_code, \
            yyk_token = yyk_peek (&yyk_planner->yyk_queue, 0), \
            yylval = YYK_UPCOMING (0).yyk_value \
            YYK_AND_LOCATION (yylloc = YYK_UPCOMING (0).yyk_location)))

#define YYK_TAKE_UPCOMING() \
  do { \
    YYK_SHOW_UPCOMING (); \
    yyk_planner->yyk_queue.yyk_first = YYK_PLACE (&yyk_planner->yyk_queue, 1); \
    --yyk_planner->yyk_queue.yyk_count; \
  } while (0)
