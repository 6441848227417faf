#ifdef __cplusplus
# define YYK_CAST(Type, Value) static_cast<Type> (Value)
# if __cplusplus >= 201103L
#  define YYK_NULL nullptr
# else
#  define YYK_NULL 0
# endif
#else
# define YYK_CAST(Type, Value) ((Type) (Value))
# define YYK_NULL ((void *) 0)
#endif
#ifdef __GNUC__
# define YYK_MAYBE_UNUSED __attribute__ ((__unused__))
# define YYK_RARELY(Condition) __builtin_expect (!!(Condition), 0)
#else
# define YYK_MAYBE_UNUSED
# define YYK_RARELY(Condition) (Condition)
#endif
#define YYK_USE(Value) ((void) (Value))
#define YYK_TABLE YYK_MAYBE_UNUSED static const
