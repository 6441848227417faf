/* The declarations of the parser that yakka generated from YYK_SLOT_GRAMMAR_NAME. */

#include "berkeley_interface.h"

#if YYDEBUG
extern int yydebug;
#endif
#if !YYK_WITH_PURE
extern int yychar, yyerrflag, yynerrs;
extern YYSTYPE yylval, yyval;
#if YYK_WITH_LOCATIONS
extern YYLTYPE yylloc, yyloc;
#endif
#endif

YYK_SLOT_TOKEN_MACROS
#define YYERRCODE YYK_SLOT_ERROR_CODE
