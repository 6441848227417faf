/* A parser that yakka generated from YYK_SLOT_GRAMMAR_NAME. Edit that file, not this one. */
#include "sample/settings.h" /* With this, the skeleton is the parser of a small grammar. */

#define YYYAKKA 1
#if YYK_WITH_BERKELEY
#include "berkeley.c"
#else
#include "bison.c"
#endif
#if YYK_WITH_BYPASS

#include "bypass.c"
#endif
#if YYK_WITH_RECOVERY

#include "recovery.c"

#include "upcoming.c"
#endif

#include "stack.c"

#if YYK_WITH_BERKELEY
#include "berkeley_steps.c"
#else
#include "bison_steps.c"
#endif

#include "trace.c"
#if YYK_WITH_LAC

#include "lac.c"
#endif
#if YYK_WITH_CONTEXT

#include "messages.c"
#endif
#if YYK_WITH_PUSH

#include "push.c"
#endif
#if !YYK_WITH_BERKELEY

#include "destructor.c"
#endif

#include "steps.c"
#if YYK_WITH_DIRECT

#include "direct.c"
#endif

#include "engine.c"
#if !YYK_WITH_BERKELEY
YYK_SLOT_EPILOGUE
#endif
