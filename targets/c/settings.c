#include <stddef.h>

#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type> (Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# if defined __cplusplus && __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR NULL
# endif
#endif
#ifndef YY_USE
# define YY_USE(Value) ((void) (Value))
#endif
#ifdef __GNUC__
# define YYK_MAYBE_UNUSED __attribute__ ((__unused__))
# define YYK_RARELY(Condition) __builtin_expect (!!(Condition), 0)
#else
# define YYK_MAYBE_UNUSED
# define YYK_RARELY(Condition) (Condition)
#endif

/* What a grammar may define for itself. */
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif
#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif

/* In C, <stdlib.h> stays out: its names are the grammar's to use. */
#if defined __cplusplus && !(defined YYMALLOC && defined YYFREE)
# include <stdlib.h>
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
# if !defined malloc && !defined EXIT_SUCCESS
void *malloc (size_t);
# endif
#endif
#ifndef YYFREE
# define YYFREE free
# if !defined free && !defined EXIT_SUCCESS
void free (void *);
# endif
#endif

#ifndef YY_
# if defined YYENABLE_NLS && defined ENABLE_NLS
#  if YYENABLE_NLS && ENABLE_NLS
#   include <libintl.h>
#   define YY_(Text) dgettext ("bison-runtime", Text)
#  endif
# endif
#endif
#ifndef YY_
# define YY_(Text) Text
#endif
/*@if locations*/

#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
/* A rule spans its symbols. An empty one sits at the end of what came before. */
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    (Current).first_line = (N) ? YYRHSLOC (Rhs, 1).first_line : YYRHSLOC (Rhs, 0).last_line; \
    (Current).first_column = (N) ? YYRHSLOC (Rhs, 1).first_column : YYRHSLOC (Rhs, 0).last_column; \
    (Current).last_line = YYRHSLOC (Rhs, N).last_line; \
    (Current).last_column = YYRHSLOC (Rhs, N).last_column; \
  } while (0)
#endif
/*@end*/

typedef YYSTYPE yyk_value;
/*@if locations*/
typedef YYLTYPE yyk_location;
#if defined /*@slot YY*/YY/*@end*/LTYPE_IS_TRIVIAL && /*@slot YY*/YY/*@end*/LTYPE_IS_TRIVIAL
# define YYK_PLAIN_LOCATIONS 1
#else
# define YYK_PLAIN_LOCATIONS 0
#endif
# define YYK_AND_LOCATION(Code) , Code
/*@else*/
#define YYK_PLAIN_LOCATIONS 1
#define YYK_AND_LOCATION(Code)
/*@end*/

/* The grammar's %parse-param, for the helpers that run its code. */
#define YYK_PARAMETERS /*@slot more-parameters*//*@end*/
#define YYK_ARGUMENTS /*@slot more-arguments*//*@end*/
#define YYK_USE_PARAMETERS() do { /*@slot use-parameters*//*@end*/} while (0)

/*@if berkeley*/
#define YYK_LEX() YYLEX
#define YYK_REPORT(yymessage) YYERROR_CALL (yymessage)
#define YYK_OVERFLOW "yacc stack overflow"
/*@else*/
#define YYK_LEX() yylex (/*@slot lexer-arguments*//*@end*/)
#define YYK_REPORT(yymessage) yyerror (/*@slot reporter-arguments*/yymessage/*@end*/)
#define YYK_OVERFLOW YY_("memory exhausted")
/*@end*/

enum { YYENOMEM = -2 };
