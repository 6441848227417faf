#include <cstring>

#include "../c/portability.h"
#ifdef __GNUC__
# define YYK_INLINE inline __attribute__ ((__always_inline__))
# define YYK_NOT_INLINE __attribute__ ((__noinline__))
#else
# define YYK_INLINE inline
# define YYK_NOT_INLINE
#endif

// What a grammar may define for itself.
#include "exceptions.hh"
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
#if YYK_WITH_LOCATIONS
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif
#include "default_location.hh"
#endif

// What an action may use.
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear ())
#define YYRECOVERING() (yyerrstatus_ != 0)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab

#if YYDEBUG
# define YYCDEBUG if (yydebug_) *yycdebug_
# define YYK_TRACE(Statement) do { if (YYK_RARELY (yydebug_)) { Statement; } } while (false)
# define YY_SYMBOL_PRINT(Title, Symbol) YYK_TRACE (yyk_print_symbol (Title, Symbol))
#else
# define YYCDEBUG if (false) std::cerr
# define YYK_TRACE(Statement) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Symbol) YY_USE (Symbol)
#endif
#define YY_STACK_PRINT() YYK_TRACE (yyk_print_stack (false))
