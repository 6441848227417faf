#define YYBYACC 1
#define YYMAJOR 2
#define YYMINOR 0
#define YYPATCH 20221106

#define YYEMPTY (-1)
#define YYENOMEM (-2)
#define YYEOF 0
#define yyerrok (yyerrflag = 0)
#define yyclearin (yychar = YYEMPTY)
#define YYRECOVERING() (yyerrflag != 0)
YYK_SLOT_CODE_TOP

#undef YYBTYACC
#define YYBTYACC 0
#define YYDEBUGSTR YYPREFIX "debug"
#include "berkeley_interface.h"

YYK_SLOT_TOKEN_MACROS
#define YYERRCODE YYK_SLOT_ERROR_CODE
typedef int YYINT;

#include "portability.h"

#include "sizes.h"

#include "tables.c"

/* A nonterminal has a code too, above those of the tokens. */
#define YYMAXTOKEN YYK_SLOT_HIGHEST_CODE
#define YYUNDFTOKEN (YYMAXTOKEN + YYK_SLOT_LISTED_NONTERMINALS + 1)
#define YYTRANSLATE(Code) ((Code) > YYMAXTOKEN ? YYUNDFTOKEN : (Code))
#if !YYK_WITH_FAR_CODES && YYK_WITH_NAMES || !YYK_WITH_FAR_CODES && YYDEBUG
YYK_TABLE char *const yyname[] = {
YYK_SLOT_NAMES_BY_CODE
  "illegal-symbol"
};
#if YYK_WITH_NAMES
# undef yytname
# define yytname yyname
#endif
#endif
#if YYDEBUG
YYK_TABLE char *const yyrule[] = {
YYK_SLOT_RULE_TEXTS
};
#endif

#include "variables.c"
YYK_SLOT_CODE_REQUIRES
#if YYK_WITH_LOCATIONS

#include "locations.c"
#endif

#ifdef YYSTACKSIZE
# undef YYMAXDEPTH
# define YYMAXDEPTH YYSTACKSIZE
#elif defined YYMAXDEPTH
# define YYSTACKSIZE YYMAXDEPTH
#else
# define YYSTACKSIZE 10000
# define YYMAXDEPTH 10000
#endif
#ifndef YYINITSTACKSIZE
# define YYINITSTACKSIZE 200
#endif
YYK_SLOT_CODE_PROVIDES
YYK_SLOT_CODE
YYK_SLOT_EPILOGUE
#if YYK_WITH_DESTRUCTORS

/* Runs the %destructor of the symbol whose code is PSYMB. */
#ifndef YYDESTRUCT_IS_DECLARED
# define YYDESTRUCT_IS_DECLARED 1
static void YYDESTRUCT_DECL ()
{
  YYK_USE (msg);
  YYK_USE (val);
#if YYK_WITH_LOCATIONS
  YYK_USE (loc);
#endif
#if YYK_WITH_PARAMETERS
  YYK_SLOT_USE_PARAMETERS;
#endif
  switch (psymb) {
YYK_SLOT_DESTRUCTORS
  default:
    break;
  }
}
#endif
#endif

#include <stdlib.h>
#include <string.h>

#ifndef YYINITDEPTH
# define YYINITDEPTH YYINITSTACKSIZE
#endif
#include "settings.c"
