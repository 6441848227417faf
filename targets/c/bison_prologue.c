#define YYPURE YYK_SLOT_PURITY
#define YYPUSH YYK_SLOT_IS_PUSH
#define YYPULL YYK_SLOT_IS_PULL
YYK_SLOT_CODE_TOP
YYK_SLOT_RENAMES
YYK_SLOT_EARLY_PROLOGUE

#include "portability.h"

#ifndef YY_CAST
# define YY_CAST(Type, Value) YYK_CAST (Type, Value)
# ifdef __cplusplus
#  define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type> (Value)
# else
#  define YY_REINTERPRET_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# define YY_NULLPTR YYK_NULL
#endif

#if YYK_WITH_INCLUDED_HEADER
#include YYK_SLOT_HEADER_INCLUDE
#else
#include "sample/header.inc"
#endif

/* The numbers by which the tables know the symbols. */
enum yysymbol_kind_t {
#include "sample/symbol_kinds.inc"
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
YYK_SLOT_LATE_PROLOGUE
YYK_SLOT_CODE
