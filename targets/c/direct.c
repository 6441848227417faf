/* Directly coded states. They leave whatever is rare to the tables, which take over from the top of
   the stack and hand back at the end of a reduction. */
#define YYK_ENTER(State) \
  do { \
    *++yyssp = (State); \
    if (YYK_RARELY (yyssp >= yylimit)) \
      goto yygrow; \
  } while (0)

/*@if push*/
#define YYK_READ() \
  do { \
    yystate = *yyssp; \
    goto yyread; \
  } while (0)
/*@else*/
#define YYK_READ() (yychar = YYK_LEX ())
/*@end*/

#define YYK_LOOK() \
  do { \
    if (yychar == YYK_NO_CODE) \
      YYK_READ (); \
  } while (0)

/* Some codes have no case, and yet must not take the default. */
#define YYK_CHECK_CODE() \
  do { \
    if (YYK_RARELY (yychar < 0 || yychar == /*@slot error-code*/256/*@end*/)) \
      goto yyleave_code; \
  } while (0)

/*@if berkeley*/
#define YYK_FUSE(Rule) (*++yyssp = YYK_FUSED + (Rule))
/*@else*/
/* The rule pops this entry before anything reads it. */
#define YYK_FUSE(Rule) (++yyssp)
/*@end*/

/* Only the tables trace. */
#if /*@slot YY*/YY/*@end*/DEBUG
# define YYK_IS_TRACING yydebug
#else
# define YYK_IS_TRACING 0
#endif
#define YYK_FINISH(Length) \
  do { \
    YYK_POP (Length); \
    YYK_PUSH (yyval, yyloc); \
    if (YYK_RARELY (YYK_IS_TRACING)) \
      goto yygoto; \
  } while (0)
