#ifndef YYK_SLOT_GUARD
#define YYK_SLOT_GUARD

YYK_SLOT_CODE_REQUIRES
YYK_SLOT_TOKEN_MACROS
YYK_SLOT_CODE_PROVIDES
#include "berkeley_union.h"
#include "berkeley_location.h"
#if !YYK_WITH_PURE && YYK_WITH_UNION
extern YYSTYPE yylval;
#endif
#if !YYK_WITH_PURE && YYK_WITH_LOCATIONS
extern YYLTYPE yylloc;
#endif

#endif /* YYK_SLOT_GUARD */
