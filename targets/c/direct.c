/* Directly coded states. They leave whatever is rare to the tables, which take over from the top of
   the stack and hand back at the end of a reduction. Only the tables trace. */
#define YYK_ENTER(Move) \
  do { \
    *++yyk_top = (Move); \
    if (YYK_RARELY (yyk_top >= yyk_limit)) \
      goto yyk_grow; \
  } while (0)

#if YYK_WITH_PUSH
#define YYK_READ() \
  do { \
    yyk_state = *yyk_top; \
    goto yyk_read; \
  } while (0)
#else
#define YYK_READ() \
  do { \
    yychar = YYK_LEX (); \
    if (YYK_IS_TRACING) { \
      yyk_state = *yyk_top; \
      goto yyk_has_read; \
    } \
  } while (0)
#endif

#define YYK_LOOK() \
  do { \
    if (yychar == YYK_NO_CODE) \
      YYK_READ (); \
  } while (0)

/* Some codes have no case, and yet must not take the default. */
#define YYK_CHECK_CODE() \
  do { \
    if (YYK_RARELY (yychar < 0 || yychar == YYK_SLOT_ERROR_CODE)) \
      goto yyk_leave_code; \
  } while (0)

#define YYK_FINISH(Length) \
  do { \
    YYK_POP (Length); \
    YYK_PUSH (yyval, yyloc); \
    if (YYK_IS_TRACING) \
      goto yyk_goto; \
  } while (0)
