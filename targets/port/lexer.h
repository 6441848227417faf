// What a ported lexer calls. A port gets the sections that it uses, each from its marked line on.

#include "support.h"

extern char *yytext;
extern int yyleng;

//- lexeme_part
// Nothing frees the copy.
static inline const char *lexeme_part(int64_t from, int64_t to)
{
    char *copy = calloc((size_t) (to - from) + 1, 1);
    if (!copy) abort();
    return memcpy(copy, yytext + from, (size_t) (to - from));
}

//- lexeme_skip
// Passes the bytes that are in `set`, or with `false` those that are not.
static inline int64_t lexeme_skip(int64_t from, const char *set, bool inside)
{
    while (from < yyleng && (yytext[from] && strchr(set, yytext[from])) == inside) from++;
    return from;
}
