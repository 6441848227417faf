/* What an action may use. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYK_NO_CODE)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
/*@if berkeley*/
#define YYREJECT goto yyabortlab
#define yyerrstatus yyerrflag
/*@else*/
#define YYBACKUP(Code, Value) \
  do { \
    if (yychar != YYK_NO_CODE) { \
      YYK_REPORT (YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (Code); \
    yylval = (Value); \
    YYK_POP (yylen); \
    yystate = *yyssp; \
    goto yyresume; \
  } while (0)
/*@end*/

/* The value of an empty rule until its action sets one. */
YYK_MAYBE_UNUSED static yyk_value yyk_no_value;
/*@if locations*/

/*@if berkeley*/
#define YYK_FIRST_LOCATION
/*@else*/
#if YYK_PLAIN_LOCATIONS
# define YYK_FIRST_LOCATION = { 1, 1, 1, 1 }
#else
# define YYK_FIRST_LOCATION
#endif
/*@end*/
/*@if pure*/
static yyk_location yyk_first_location YYK_FIRST_LOCATION;
/*@end*/
/*@end*/
/*@if !pure*/

/* The lookahead, and the number of syntax errors. */
int yychar;
YYSTYPE yylval;
/*@if locations*/
YYLTYPE yylloc YYK_FIRST_LOCATION;
/*@end*/
int yynerrs;
/*@if berkeley*/
int yyerrflag;
YYSTYPE yyval;
/*@end*/
/*@end*/
