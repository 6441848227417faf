#if YYK_WITH_VARIANTS
#include "variant.hh"
#else
public:
#ifdef YYSTYPE
  typedef YYSTYPE value_type;
#else
YYK_SLOT_VALUE_TYPE
#endif
#endif
  typedef value_type semantic_type;
#if YYK_WITH_LOCATIONS
  typedef YYK_SLOT_LOCATION_TYPE location_type;
#endif

#include "syntax_error.hh"

#include "kinds.hh"
