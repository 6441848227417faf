#if YYK_WITH_UNION
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#include "sample/value_type.inc"
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
#endif
