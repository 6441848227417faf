/// \file
/// The location classes that yakka generated for YYK_SLOT_GRAMMAR_NAME.
#include "sample/settings.h"

#ifndef YYK_SLOT_LOCATION_GUARD
#define YYK_SLOT_LOCATION_GUARD

#include <iostream>
#include <string>

#include "null_pointer.hh"

#include "sample/open_namespace.inc"

#include "location.hh"

#include "sample/close_namespace.inc"

#endif
