#if YYK_WITH_LOCATIONS
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE {
  int first_line;
  int first_column;
  int last_line;
  int last_column;
  unsigned source;
} YYLTYPE;
# define YYLTYPE_IS_TRIVIAL 1
# define YYLTYPE_IS_DECLARED 1
#endif
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
#endif
