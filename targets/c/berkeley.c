#ifndef YYDEBUG
# define YYDEBUG /*@if trace*/1/*@else*/0/*@end*/
#endif
/*@if !union*/
/*@if !typed*/

#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
typedef int YYSTYPE;
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
/*@end*/
/*@end*/

/*@if several-starts*/
/*@slot start-declarations*/
/*@end*/

/*@end*/
#include <stdlib.h>
#include <string.h>

#define YYEMPTY (-1)
#ifndef YYEOF
# define YYEOF 0
#endif

#ifdef YYSTACKSIZE
# undef YYMAXDEPTH
# define YYMAXDEPTH YYSTACKSIZE
#else
# define YYSTACKSIZE YYMAXDEPTH
#endif

#if defined YYPARSE_PARAM && defined YYPARSE_PARAM_TYPE
# define YYPARSE_DECL() yyparse (YYPARSE_PARAM_TYPE YYPARSE_PARAM)
#elif defined YYPARSE_PARAM
# define YYPARSE_DECL() yyparse (void *YYPARSE_PARAM)
#else
# define YYPARSE_DECL() yyparse (/*@slot parameters*/void/*@end*/)
#endif
int YYPARSE_DECL ();

#ifdef YYLEX_PARAM
# ifdef YYLEX_PARAM_TYPE
#  define YYLEX_DECL() yylex (/*@slot lexer-pointer-parameters*//*@end*/YYLEX_PARAM_TYPE YYLEX_PARAM)
# else
#  define YYLEX_DECL() yylex (/*@slot lexer-pointer-parameters*//*@end*/void *YYLEX_PARAM)
# endif
# define YYLEX yylex (/*@slot lexer-pointers*//*@end*/YYLEX_PARAM)
#else
# define YYLEX_DECL() yylex (/*@slot lexer-parameters*/void/*@end*/)
# define YYLEX yylex (/*@slot lexer-arguments*//*@end*/)
#endif
/*@if !pure*/
#if !defined yylex && !defined YYSTATE
int YYLEX_DECL ();
#endif
/*@end*/

#ifndef YYERROR_DECL
# define YYERROR_DECL() yyerror (/*@slot reporter-parameters*/const char *s/*@end*/)
#endif
#ifndef YYERROR_CALL
# define YYERROR_CALL(yymessage) yyerror (/*@slot reporter-arguments*/yymessage/*@end*/)
#endif
