/* Each entry has a move, a value/*@if locations*/ and a location/*@end*/. Below the top, every move is a state.
   The arrays start out inside this structure, so a shallow parse allocates nothing. */
typedef struct {
  YYPTRDIFF_T yycapacity;
  int *yystates;
  yyk_value *yyvalues;
/*@if locations*/
  yyk_location *yylocations;
  yyk_location yyfirst_locations[YYINITDEPTH];
/*@end*/
  yyk_value yyfirst_values[YYINITDEPTH];
  int yyfirst_states[YYINITDEPTH];
} yyk_stack;

#if defined __cplusplus \
    && !(YYK_PLAIN_LOCATIONS && defined /*@slot YY*/YY/*@end*/STYPE_IS_TRIVIAL && /*@slot YY*/YY/*@end*/STYPE_IS_TRIVIAL)
/* These types may have constructors. */
# define YYK_NEW(Type, Count) (new Type[YY_CAST (size_t, Count)])
# define YYK_DELETE(Array) (delete[] (Array))
# define YYK_COPY(To, From, Count) \
  do { \
    for (YYPTRDIFF_T yyi = 0; yyi < (Count); ++yyi) \
      (To)[yyi] = (From)[yyi]; \
  } while (0)
#else
/*@if push*/
# define YYK_NEW(Type, Count) YY_CAST (Type *, YYMALLOC (YY_CAST (size_t, Count) * sizeof (Type)))
# define YYK_DELETE(Array) YYFREE (Array)
/*@else*/
# if defined YYSTACK_USE_ALLOCA && defined __GNUC__ && YYSTACK_USE_ALLOCA
#  define YYK_ALLOCATE __builtin_alloca
#  define YYK_DELETE(Array) YY_USE (Array)
# else
#  define YYK_ALLOCATE YYMALLOC
#  define YYK_DELETE(Array) YYFREE (Array)
# endif
# define YYK_NEW(Type, Count) YY_CAST (Type *, YYK_ALLOCATE (YY_CAST (size_t, Count) * sizeof (Type)))
/*@end*/
# define YYK_COPY(To, From, Count) yyk_copy (To, From, YY_CAST (size_t, Count) * sizeof *(To))

static void yyk_copy (void *yyto, const void *yyfrom, size_t yybytes)
{
  size_t yyi;
  for (yyi = 0; yyi < yybytes; ++yyi)
    YY_CAST (char *, yyto)[yyi] = YY_CAST (const char *, yyfrom)[yyi];
}
#endif

/* Any of the arrays may be missing. */
static void yyk_delete_arrays (int *yystates, yyk_value *yyvalues YYK_AND_LOCATION (yyk_location *yylocations))
{
  if (yystates) {
    YYK_DELETE (yystates);
  }
  if (yyvalues) {
    YYK_DELETE (yyvalues);
  }
/*@if locations*/
  if (yylocations) {
    YYK_DELETE (yylocations);
  }
/*@end*/
}

static void yyk_open_stack (yyk_stack *yystack)
{
  yystack->yycapacity = YYINITDEPTH;
  yystack->yystates = yystack->yyfirst_states;
  yystack->yyvalues = yystack->yyfirst_values;
/*@if locations*/
  yystack->yylocations = yystack->yyfirst_locations;
/*@end*/
  yystack->yystates[0] = 0;
}

static void yyk_close_stack (yyk_stack *yystack)
{
  if (yystack->yystates != yystack->yyfirst_states)
    yyk_delete_arrays (yystack->yystates, yystack->yyvalues YYK_AND_LOCATION (yystack->yylocations));
}

/* The capacity to grow to, or 0 if the stack may not grow. */
static YYPTRDIFF_T yyk_next_capacity (YYPTRDIFF_T yycapacity, YYPTRDIFF_T yymost)
{
  size_t yyentry = sizeof (int) + sizeof (yyk_value)/*@if locations*/ + sizeof (yyk_location)/*@end*/;
  if (yycapacity >= yymost || YY_CAST (size_t, yycapacity) > YY_CAST (size_t, -1) / 4 / yyentry)
    return 0;
  return yycapacity < yymost / 2 ? 2 * yycapacity : yymost;
}
/*@if destructors*/

/* Runs the %destructor of a symbol that the parser throws away. */
static void yyk_destroy (int yykind, yyk_value *yyvaluep YYK_AND_LOCATION (yyk_location *yylocationp) YYK_PARAMETERS)
{
  YY_USE (yyvaluep);
/*@if locations*/
  YY_USE (yylocationp);
/*@end*/
  YYK_USE_PARAMETERS ();
  switch (yykind) {
/*@slot destructors*/
/*@end*/
  default:
    break;
  }
}
/*@end*/
