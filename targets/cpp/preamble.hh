YYK_SLOT_CODE_REQUIRES
#if YYK_WITH_ASSERTIONS
#include <cassert>
#include <typeinfo>
#endif
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>
#if __cplusplus >= 201103L
# include <type_traits>
# include <utility>
#else
# include <algorithm>
#endif
#if YYK_WITH_LOCATION_FILE
#include YYK_SLOT_LOCATION_INCLUDE
#endif

#include "macros.hh"
#if YYK_WITH_ASSERTIONS && !defined YY_ASSERT
# define YY_ASSERT assert
#endif

#include "sample/open_namespace.inc"
#if YYK_WITH_LOCATION_CLASSES && !YYK_WITH_LOCATION_FILE

#include "location.hh"
#endif
