#if YYK_WITH_HEADER
#ifndef YYK_SLOT_GUARD
# define YYK_SLOT_GUARD

#include "interface.h"

#endif /* !YYK_SLOT_GUARD */
#else
#include "interface.h"
#endif
