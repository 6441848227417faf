YYK_SLOT_RENAMES
#define YYPREFIX YYK_SLOT_PREFIX_STRING
#define YYPURE YYK_SLOT_PURITY
YYK_SLOT_EARLY_PROLOGUE

#include "berkeley_union.h"
YYK_SLOT_LATE_PROLOGUE
#if YYK_WITH_VALUE_TYPE && !YYK_WITH_UNION
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
typedef int YYSTYPE;
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
#endif
#include "berkeley_location.h"

#if defined YYPARSE_PARAM && defined YYPARSE_PARAM_TYPE
# define YYPARSE_DECL() yyparse (YYPARSE_PARAM_TYPE YYPARSE_PARAM)
#elif defined YYPARSE_PARAM
# define YYPARSE_DECL() yyparse (void *YYPARSE_PARAM)
#else
# define YYPARSE_DECL() yyparse (YYK_SLOT_PARAMETERS)
#endif
int YYPARSE_DECL ();
#if YYK_WITH_SEVERAL_STARTS
YYK_SLOT_START_DECLARATIONS
#endif

#ifdef YYLEX_PARAM
# ifdef YYLEX_PARAM_TYPE
#  define YYLEX_DECL() yylex (YYK_SLOT_LEXER_POINTER_PARAMETERS YYLEX_PARAM_TYPE YYLEX_PARAM)
# else
#  define YYLEX_DECL() yylex (YYK_SLOT_LEXER_POINTER_PARAMETERS void *YYLEX_PARAM)
# endif
# define YYLEX yylex (YYK_SLOT_LEXER_POINTERS YYLEX_PARAM)
#else
# define YYLEX_DECL() yylex (YYK_SLOT_LEXER_PARAMETERS)
# define YYLEX yylex (YYK_SLOT_LEXER_ARGUMENTS)
#endif
#if !YYK_WITH_PURE && !defined yylex && !defined YYSTATE
int YYLEX_DECL ();
#endif

#ifndef YYERROR_DECL
# define YYERROR_DECL() yyerror (YYK_SLOT_REPORTER_PARAMETERS)
#endif
#ifndef YYERROR_CALL
# define YYERROR_CALL(Message) yyerror (YYK_SLOT_REPORTER_ARGUMENTS Message)
#endif
#if YYK_WITH_DESTRUCTORS

#ifndef YYDESTRUCT_DECL
# define YYDESTRUCT_DECL() yydestruct (const char *msg, int psymb, YYK_SLOT_DESTRUCTOR_PARAMETERS)
#endif
#ifndef YYDESTRUCT_CALL
#if YYK_WITH_LOCATIONS
# define YYDESTRUCT_CALL(Title, Code, Value, Location) yydestruct (Title, Code, Value, Location YYK_ARGUMENTS)
#else
# define YYDESTRUCT_CALL(Title, Code, Value) yydestruct (Title, Code, Value YYK_ARGUMENTS)
#endif
#endif
#endif

#ifndef YYDEBUG
# define YYDEBUG YYK_SLOT_IS_TRACED
#endif
