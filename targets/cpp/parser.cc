// A parser that yakka generated from YYK_SLOT_GRAMMAR_NAME. Edit that file, not this one.
#include "sample/settings.h"

#define YYYAKKA 1
YYK_SLOT_CODE_TOP
#if YYK_WITH_RENAMED_LEXER
#define yylex YYK_SLOT_LEXER
#endif
YYK_SLOT_EARLY_PROLOGUE

#if YYK_WITH_INCLUDED_HEADER
#include YYK_SLOT_HEADER_INCLUDE
#elif YYK_WITH_HEADER
#include "parser.hh"
#else
#include "interface.hh"
#endif

YYK_SLOT_LATE_PROLOGUE
YYK_SLOT_CODE

#include "settings.cc"

#include "sample/open_namespace.inc"

#include "../c/lookup.c"

#include "../c/rules.c"

#include "values.cc"
#if YYK_WITH_RECOVERY

#include "planner.cc"
#endif

#include "members.cc"

#include "messages.cc"

#include "trace.cc"
#if YYK_WITH_LAC

#include "lac.cc"
#endif

#include "engine.cc"

#include "sample/close_namespace.inc"

#include "forget.cc"
YYK_SLOT_EPILOGUE
