/// \file
/// The interface of the parser that yakka generated from YYK_SLOT_GRAMMAR_NAME.
#include "sample/settings.h"

#ifndef YYK_SLOT_GUARD
#define YYK_SLOT_GUARD

#if YYK_WITH_GLR
#include "glr_interface.hh"
#else
#include "interface.hh"
#endif

#endif
