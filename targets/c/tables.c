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
#define YYK_ERROR_CODE /*@slot error-code*/256/*@end*/
#define YYERRCODE /*@slot undefined-code*/257/*@end*/
/*@end*/

/* Kinds of token. */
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
#define YYK_ACTION(State, Token) (yyk_actions[(State) * YYNTOKENS + (Token)])
#define YYK_GOTO(State, Left) (yyk_gotos[(Left) * YYNSTATES + (State)])
/*@else*/
/* The rows are overlaid, and a cell belongs to the row whose column its check names. A state may
   also share a full row with others that are much like it. */
#define YYK_READS(State) (yyk_action_base[State] != /*@slot no-lookahead*/0/*@end*/)
#define YYK_ACTION(State, Token) \
  (YY_CAST (int, yyk_action_check[yyk_action_base[State] + (Token)]) == (Token) \
       ? yyk_actions[yyk_action_base[State] + (Token)] \
/*@if shared-rows*/
   : yyk_shared[yyk_shared_base[State] + (Token)] \
       ? yyk_shared[yyk_shared_base[State] + (Token)] \
/*@end*/
       : yyk_default[State])
#define YYK_GOTO(State, Left) \
  (YY_CAST (int, yyk_goto_check[yyk_goto_base[Left] + (State)]) == (State) \
       ? yyk_gotos[yyk_goto_base[Left] + (State)] \
       : yyk_goto_default[Left])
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
