#ifndef YYDEBUG
# if YYK_WITH_RENAMED_TYPES && defined YYK_SLOT_SHARED_DEBUG
#  if YYK_SLOT_SHARED_DEBUG
#   define YYDEBUG 1
#  else
#   define YYDEBUG 0
#  endif
# else
#  define YYDEBUG YYK_SLOT_IS_TRACED
# endif
#endif
#if YYDEBUG
extern int yydebug;
#endif
YYK_SLOT_CODE_REQUIRES

/* What the lexer returns. */
#ifndef YYTOKENTYPE
# define YYTOKENTYPE
enum yytokentype {
#include "sample/token_kinds.inc"
};
typedef enum yytokentype yytoken_kind_t;
#endif
#if YYK_WITH_TOKEN_MACROS
YYK_SLOT_TOKEN_MACROS
#endif
#if YYK_WITH_VALUE_TYPE

#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#include "sample/value_type.inc"
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
#endif
#if YYK_WITH_OWN_LOCATION_TYPE

typedef YYK_SLOT_LOCATION_TYPE YYLTYPE;
#elif YYK_WITH_LOCATIONS

#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE {
  int first_line;
  int first_column;
  int last_line;
  int last_column;
} YYLTYPE;
# define YYLTYPE_IS_DECLARED 1
# define YYLTYPE_IS_TRIVIAL 1
#endif
#endif

#if !YYK_WITH_PURE
extern YYSTYPE yylval;
#if YYK_WITH_LOCATIONS
extern YYLTYPE yylloc;
#endif

#endif
#if YYK_WITH_POSIX
#if !defined yyerror && !defined YYERROR_IS_DECLARED
void yyerror (YYK_SLOT_REPORTER_PARAMETERS);
#endif
#if !defined yylex && !defined YYLEX_IS_DECLARED
int yylex (YYK_SLOT_LEXER_PARAMETERS);
#endif

#endif
#if YYK_WITH_PULL
int yyparse (YYK_SLOT_PARAMETERS);
#endif
#if YYK_WITH_SEVERAL_STARTS
YYK_SLOT_START_DECLARATIONS
#endif
#if YYK_WITH_PUSH

#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct yypstate yypstate;

yypstate *yypstate_new (void);
void yypstate_delete (yypstate *yyps);
int yypush_parse (YYK_SLOT_PUSH_PARAMETERS);
#if YYK_WITH_PULL && YYK_WITH_PARAMETERS
int yypull_parse (yypstate *yyps, YYK_SLOT_PARAMETERS);
#elif YYK_WITH_PULL
int yypull_parse (yypstate *yyps);
#endif
#endif
YYK_SLOT_CODE_PROVIDES
