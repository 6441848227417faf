/*@if union*/
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
/*@slot value-type*/
typedef union YYSTYPE { int number; } YYSTYPE;
/*@end*/
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
/*@end*/
/*@if locations*/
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
/*@end*/
