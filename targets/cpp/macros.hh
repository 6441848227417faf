// Spellings that depend on the C++ standard. Grammars and lexers use these too.
#ifndef YY_CPLUSPLUS
# define YY_CPLUSPLUS __cplusplus
#endif
#ifndef YY_MOVE
# if YY_CPLUSPLUS >= 201103L
#  define YY_MOVE std::move
#  define YY_MOVE_OR_COPY move
#  define YY_MOVE_REF(Type) Type &&
#  define YY_RVREF(Type) Type &&
#  define YY_COPY(Type) Type
#  define YY_NOEXCEPT noexcept
#  define YY_NOTHROW
# else
#  define YY_MOVE
#  define YY_MOVE_OR_COPY copy
#  define YY_MOVE_REF(Type) Type &
#  define YY_RVREF(Type) const Type &
#  define YY_COPY(Type) const Type &
#  define YY_NOEXCEPT
#  define YY_NOTHROW throw ()
# endif
#endif
#ifndef YY_CONSTEXPR
# if YY_CPLUSPLUS >= 201703L
#  define YY_CONSTEXPR constexpr
# else
#  define YY_CONSTEXPR
# endif
#endif
#include "null_pointer.hh"
#ifndef YY_CAST
# define YY_CAST(Type, Value) static_cast<Type> (Value)
#endif
#ifndef YY_REINTERPRET_CAST
# define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type> (Value)
#endif
#ifndef YY_USE
# define YY_USE(Value) ((void) (Value))
#endif
#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__ ((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif

// YYDEBUG compiles the trace in.
#ifndef YYDEBUG
# if YYK_WITH_RENAMED_TYPES && defined YYK_SLOT_SHARED_DEBUG
#  if YYK_SLOT_SHARED_DEBUG
#   define YYDEBUG 1
#  else
#   define YYDEBUG 0
#  endif
# else
#  define YYDEBUG YYK_SLOT_IS_TRACED
# endif
#endif
