/* What a grammar may define for itself. */
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif

/* In C, <stdlib.h> stays out: its names are the grammar's to use. */
#if !YYK_WITH_BERKELEY && defined __cplusplus && !(defined YYMALLOC && defined YYFREE)
# include <stdlib.h>
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
# if !YYK_WITH_BERKELEY && !defined malloc && !defined EXIT_SUCCESS
void *malloc (yyk_size_t);
# endif
#endif
#ifndef YYFREE
# define YYFREE free
# if !YYK_WITH_BERKELEY && !defined free && !defined EXIT_SUCCESS
void free (void *);
# endif
#endif

#ifndef YYSTACK_ALLOC
# if !YYK_WITH_PUSH && defined YYSTACK_USE_ALLOCA && defined __GNUC__ && YYSTACK_USE_ALLOCA
#  define YYSTACK_ALLOC __builtin_alloca
# endif
#endif
#ifdef YYSTACK_ALLOC
# define YYSTACK_FREE(Pointer) YYK_USE (Pointer)
#else
# define YYSTACK_ALLOC YYMALLOC
# define YYSTACK_FREE YYFREE
#endif
#if !YYK_WITH_BERKELEY
#ifndef YYSTACK_ALLOC_MAXIMUM
# define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif
#endif

#ifndef YY_
# if !YYK_WITH_BERKELEY && defined YYENABLE_NLS && defined ENABLE_NLS
#  if YYENABLE_NLS && ENABLE_NLS
#   include <libintl.h>
#   define YY_(Text) dgettext ("bison-runtime", Text)
#  endif
# endif
#endif
#ifndef YY_
# define YY_(Text) Text
#endif
#if YYK_WITH_LOCATIONS && !YYK_WITH_BERKELEY

#include "locations.c"
#endif

typedef YYSTYPE yyk_value_t;
#if YYK_WITH_LOCATIONS
typedef YYLTYPE yyk_location_t;
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
# define YYK_PLAIN_LOCATIONS 1
#else
# define YYK_PLAIN_LOCATIONS 0
#endif
#define YYK_AND_LOCATION(Code) , Code
#else
#define YYK_PLAIN_LOCATIONS 1
#define YYK_AND_LOCATION(Code)
#endif

/* The value of an empty rule until its action sets one. */
YYK_MAYBE_UNUSED static yyk_value_t yyk_no_value;

/* The grammar's %parse-param, for the helpers that run its code. */
#if YYK_WITH_PARAMETERS
#define YYK_PARAMETERS , YYK_SLOT_PARAMETERS
#define YYK_ARGUMENTS , YYK_SLOT_ARGUMENTS
#define YYK_USE_PARAMETERS() (YYK_SLOT_USE_PARAMETERS)
#else
#define YYK_PARAMETERS
#define YYK_ARGUMENTS
#define YYK_USE_PARAMETERS() ((void) 0)
#endif
