/* <stddef.h> stays out if it can: a token may be named NULL. */
#if defined __PTRDIFF_TYPE__ && defined __SIZE_TYPE__
typedef __PTRDIFF_TYPE__ yyk_index_t;
typedef __SIZE_TYPE__ yyk_size_t;
#else
# include <stddef.h>
typedef ptrdiff_t yyk_index_t;
typedef size_t yyk_size_t;
#endif
