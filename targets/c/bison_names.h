/* Names that code written for bison may use. */
typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
typedef int yy_state_t;
typedef int yy_state_fast_t;
enum { YYENOMEM = -2 };

#ifndef YYSIZE_T
# define YYSIZE_T yyk_size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T yyk_index_t
# ifdef __PTRDIFF_MAX__
#  define YYPTRDIFF_MAXIMUM __PTRDIFF_MAX__
# else
#  define YYPTRDIFF_MAXIMUM YYK_CAST (yyk_index_t, YYK_CAST (yyk_size_t, -1) / 2)
# endif
#endif
#define YYSIZE_MAXIMUM \
  (sizeof (YYSIZE_T) < sizeof (YYPTRDIFF_T) ? YYK_CAST (YYPTRDIFF_T, YYK_CAST (YYSIZE_T, -1)) : YYPTRDIFF_MAXIMUM)
#define YYSIZEOF(Type) YYK_CAST (YYPTRDIFF_T, sizeof (Type))

#define YY_USE(Value) YYK_USE (Value)
#define YY_ASSERT(Condition) ((void) (0 && (Condition)))
#ifndef YY_ATTRIBUTE_UNUSED
# define YY_ATTRIBUTE_UNUSED YYK_MAYBE_UNUSED
#endif
#ifndef YY_ATTRIBUTE_PURE
# ifdef __GNUC__
#  define YY_ATTRIBUTE_PURE __attribute__ ((__pure__))
# else
#  define YY_ATTRIBUTE_PURE
# endif
#endif

#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
# define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
  _Pragma ("GCC diagnostic push") _Pragma ("GCC diagnostic ignored \"-Wmaybe-uninitialized\"") \
  _Pragma ("GCC diagnostic ignored \"-Wuninitialized\"")
# define YY_IGNORE_MAYBE_UNINITIALIZED_END _Pragma ("GCC diagnostic pop")
# define YY_INITIAL_VALUE(Initializer)
#else
# define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
# define YY_IGNORE_MAYBE_UNINITIALIZED_END
# define YY_INITIAL_VALUE(Initializer) Initializer
#endif
#if defined __cplusplus && defined __GNUC__ && __GNUC__ >= 6 && !defined __clang__
# define YY_IGNORE_USELESS_CAST_BEGIN \
  _Pragma ("GCC diagnostic push") _Pragma ("GCC diagnostic ignored \"-Wuseless-cast\"")
# define YY_IGNORE_USELESS_CAST_END _Pragma ("GCC diagnostic pop")
#else
# define YY_IGNORE_USELESS_CAST_BEGIN
# define YY_IGNORE_USELESS_CAST_END
#endif
