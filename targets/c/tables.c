#define YYNTOKENS /*@slot token-count*/3/*@end*/
#define YYNNTS /*@slot nonterminal-count*/2/*@end*/
#define YYNRULES /*@slot rule-count*/2/*@end*/
#define YYNSTATES /*@slot state-count*/2/*@end*/

/* Values of yychar. */
#define YYMAXUTOK /*@slot highest-code*/257/*@end*/
#define YYK_NO_CODE (/*@if berkeley*/-1/*@else*/-2/*@end*/)
/*@if berkeley*/
#define YYERRCODE /*@slot error-code*/256/*@end*/
#define YYMAXTOKEN YYMAXUTOK
#define YYUNDFTOKEN (YYMAXTOKEN + 1)
/*@else*/
#define YYERRCODE /*@slot undefined-code*/257/*@end*/
/*@end*/

/* Kinds of token. */
#define YYK_NO_KIND (-2)
#define YYK_END 0
#define YYK_ERROR 1
#define YYK_UNKNOWN /*@slot unknown-token*/2/*@end*/

/* A move is 0 for an error, a state to enter, YYK_FUSED + r to push a symbol and reduce by rule r
   at once, or YYK_REDUCE + r to reduce. Rule 0 accepts. */
#define YYK_FUSED YYNSTATES
#define YYK_REDUCE (YYNSTATES + YYNRULES)

#define YYK_TABLE YYK_MAYBE_UNUSED static const

/*@slot arrays*/
/*@end*/

#define YYK_LAST_LISTED_CODE /*@slot last-listed-code*/257/*@end*/
/*@if far-codes*/
static int yyk_unlisted_kind (int yycode)
{
  switch (yycode) {
/*@slot far-codes*/
/*@end*/
  default: return YYK_UNKNOWN;
  }
}
/*@else*/
#define yyk_unlisted_kind(Code) YYK_UNKNOWN
/*@end*/
#define YYK_IS_LISTED(Code) (YY_CAST (unsigned, Code) <= YYK_LAST_LISTED_CODE)
#define YYK_KIND(Code) (YYK_IS_LISTED (Code) ? yytranslate[Code] : yyk_unlisted_kind (Code))
#define YYTRANSLATE(Code) YY_CAST (yysymbol_kind_t, YYK_KIND (Code))

/*@if dense*/
#define YYK_READS(State) (yyk_reads[State])
#define YYK_DEFAULT(State) (yyk_defaults[State])
#define YYK_ACTION(State, Token) (yyk_actions[(State) * YYNTOKENS + (Token)])
#define YYK_GOTO(State, Left) (yyk_gotos[(Left) * YYNSTATES + (State)])
/*@else*/
/* The rows are overlaid. A cell is two numbers: the column that it belongs to, and the move.
   A state may also share a full row with others that are much like it. */
#define YYK_CELL(Table, Base, Column) ((Table) + 2 * ((Base) + (Column)))
#define YYK_BASE(State) (yyk_states[/*@slot state-fields*/2/*@end*/ * (State)])
#define YYK_DEFAULT(State) (yyk_states[/*@slot state-fields*/2/*@end*/ * (State) + 1])
/*@if shared-rows*/
#define YYK_SHARED(State, Token) (yyk_shared[yyk_states[3 * (State) + 2] + (Token)])
/*@end*/

#define YYK_READS(State) (YYK_BASE (State) != /*@slot no-lookahead*/0/*@end*/)
#define YYK_ACTION(State, Token) \
  (YYK_CELL (yyk_actions, YYK_BASE (State), Token)[0] == (Token) \
     ? YYK_CELL (yyk_actions, YYK_BASE (State), Token)[1] \
/*@if shared-rows*/
     : YYK_SHARED (State, Token) ? YYK_SHARED (State, Token) \
/*@end*/
     : YYK_DEFAULT (State))
#define YYK_GOTO(State, Left) \
  (YYK_CELL (yyk_gotos, yyk_lefts[2 * (Left)], State)[0] == (State) \
     ? YYK_CELL (yyk_gotos, yyk_lefts[2 * (Left)], State)[1] \
     : yyk_lefts[2 * (Left) + 1])
/*@end*/

/*@if !destructors*/
#if /*@slot YY*/YY/*@end*/DEBUG
/*@end*/
/* The symbol that each move pushes. */
/*@slot pushed-symbols*/
/*@end*/
/*@if !destructors*/
#endif
/*@end*/

/*@if !names*/
#if /*@slot YY*/YY/*@end*/DEBUG
/*@end*/
/*@if translates*/
#ifndef N_
# define N_(Text) Text
#endif
/*@slot translatable*/
/*@end*/
/*@end*/
YYK_TABLE char *const yytname[] = {
/*@slot symbol-names*/
/*@end*/
  YY_NULLPTR
};

YYK_MAYBE_UNUSED static const char *yysymbol_name (yysymbol_kind_t yysymbol)
{
/*@if translates*/
  if (yyk_translatable[yysymbol])
    return _(yytname[yysymbol]);
/*@end*/
  return yytname[yysymbol];
}
/*@if !names*/
#endif
/*@end*/
